// The start page's search box, and the filters of the reference lists.
"use strict";

// The query lives in the address, so Back from a run and a reload return to the same results.
document.getElementById("search")?.addEventListener("input", ({ target }) => {
  const address = new URL(location);
  if (target.value) address.searchParams.set("q", target.value);
  else address.searchParams.delete("q");
  history.replaceState(null, "", address);
});
// Enter puts the tablet's keyboard away, which hides half of the results.
document.getElementById("search")?.addEventListener("submit", ({ target }) => target.elements.q.blur());

const LOOK_ALIKES = Object.fromEntries([..."abcehkmoptxyё–"].map((letter, at) => [letter, "авсенкмортхуе-"[at]]));
const folded = (text) => text.toLowerCase().replace(/[a-zё–]/g, (letter) => LOOK_ALIKES[letter] ?? letter);

// Leaves the rows that have every word typed, in themselves or in the heading of their fold.
document.querySelector("[data-filter]")?.addEventListener("input", ({ target }) => {
  const words = folded(target.value).split(/\s+/).filter(Boolean);
  const rows = [...document.querySelectorAll(target.dataset.filter)];
  for (const row of rows) {
    const text = folded(`${row.closest("details")?.querySelector("summary").firstChild.textContent ?? ""} ${row.textContent}`);
    row.hidden = !words.every((word) => text.includes(word));
  }
  for (const fold of document.querySelectorAll("main details")) {
    fold.hidden = !rows.some((row) => !row.hidden && fold.contains(row));
    fold.open = words.length > 0;
  }
  document.querySelector("[data-nothing]").hidden = rows.some((row) => !row.hidden);
});
