// The step page's timer, and the meanings of abbreviations. Uses store() of app.js.
"use strict";

const clockFace = (seconds) => new Date(seconds * 1000).toISOString().slice(seconds >= 3600 ? 11 : 14, 19);

// Only the moment of the end is kept, so a reload or a sleeping tablet cannot lose time.
function showTimer() {
  const timer = document.querySelector("[data-timer]");
  if (!timer) return;
  const end = Number(store(timer.dataset.timer) ?? timer.dataset.end);
  const left = end ? Math.max(0, Math.ceil((end - Date.now()) / 1000)) : Number(timer.dataset.seconds);
  const state = !end ? "idle" : left ? "running" : "over";
  timer.querySelector("[role=timer]").textContent = clockFace(left);
  if (state === timer.dataset.state) return;
  if (state === "over" && timer.dataset.state === "running") navigator.vibrate?.([300, 150, 300]);
  timer.dataset.state = state;
  timer.querySelector("[role=status]").textContent = { idle: "", running: "Идёт выдержка", over: "✓ Время вышло" }[state];
  timer.querySelector("button").textContent = end ? "Заново" : "Запустить таймер";
}

function showMeaning(term) {
  const sheet = document.getElementById("meaning");
  if (!sheet) return;
  sheet.hidden = !term;
  if (term) sheet.textContent = `${term.textContent} — ${term.title}`;
}

document.addEventListener("click", ({ target }) => {
  showMeaning(target.closest("abbr[role=button]"));
  if (target.matches("[data-timer] button")) {
    const { dataset } = target.closest("[data-timer]");
    dataset.end = Date.now() + dataset.seconds * 1000;
    store(dataset.timer, dataset.end);
    showTimer();
  }
});
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") showMeaning(null);
  if ((event.key === "Enter" || event.key === " ") && event.target.matches("abbr[role=button]")) {
    event.preventDefault();
    showMeaning(event.target);
  }
});
document.addEventListener("htmx:afterSettle", showTimer);
setInterval(showTimer, 250);
showTimer();
