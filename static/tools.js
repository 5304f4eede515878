// A result must not stay beside inputs that it was not computed from, and the example must not replace typing.
"use strict";

document.addEventListener("input", ({ target }) => {
  if (!target.closest("#inputs")) return;
  for (const outdated of document.querySelectorAll("#result, #example")) outdated.hidden = true;
  document.getElementById("stale")?.removeAttribute("hidden");
});
// The browser skips autofocus when the address has a fragment.
document.querySelector("#inputs [aria-invalid]")?.focus();
