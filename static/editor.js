// The graph editor: opening steps, and never leaving one unsaved. Uses app.js and chart.js.
"use strict";

const panel = () => document.getElementById("panel");
const dirty = () => panel().hasAttribute("data-dirty");
let before = null; // how things stood when the reply came
let leavingFor = null;

// What was typed is saved first, in the same request.
function openStep(node) {
  if (dirty()) {
    panel().elements.shown.value = node;
    panel().requestSubmit();
  } else {
    const url = `${panel().dataset.url}?node=${encodeURIComponent(node)}`;
    htmx.ajax("GET", url, { source: frame, target: "#panel", swap: "outerHTML" });
  }
}

document.addEventListener("click", (event) => {
  const opener = event.target.closest("[data-open]");
  const link = event.target.closest("a[href]");
  if (opener) openStep(opener.dataset.open);
  else if (link && dirty()) {
    event.preventDefault();
    leavingFor = link.href;
    panel().requestSubmit();
  }
});
document.addEventListener("input", ({ target }) => target.closest("#panel")?.setAttribute("data-dirty", ""));
// A photo, a new step and another called graph each change what the form has to show.
document.addEventListener("change", ({ target }) => {
  const inserts = target.matches("select:not([name=norm])") && target.value.startsWith("+");
  if (target.closest("#panel") && (inserts || target.matches("[type=file], [name=graph]"))) panel().requestSubmit();
});
window.addEventListener("beforeunload", (event) => { if (dirty()) event.preventDefault(); });

// The form is about to be replaced, and with it whatever would be typed meanwhile.
document.addEventListener("htmx:beforeSend", ({ detail }) => {
  if (detail.target === panel()) panel().inert = true;
});
document.addEventListener("htmx:afterRequest", ({ detail }) => {
  panel().inert = false;
  panel().elements.shown.value = "";
  if (detail.xhr.status !== 200) leavingFor = null;
});
document.addEventListener("htmx:beforeSwap", () => {
  before = { node: panel().elements.node.value, form: panel().scrollTop, left: frame.scrollLeft, top: frame.scrollTop };
});
document.addEventListener("htmx:afterSettle", ({ target }) => {
  if (target.id !== "panel") return;
  if (leavingFor && !dirty()) return location.assign(leavingFor);
  const node = panel().elements.node.value;
  restore();
  zoom(scale);
  frame.scrollTo(before.left, before.top);
  if (node === before.node && !dirty()) panel().scrollTop = before.form;
  history.replaceState(null, "", `?node=${encodeURIComponent(node)}`);
  for (const box of frame.querySelectorAll(".box")) box.classList.toggle("current", box.dataset.open === node);
  const [box, view] = [frame.querySelector(".current"), frame].map((element) => element?.getBoundingClientRect());
  if (box && (box.left < view.left || box.right > view.right || box.top < view.top || box.bottom > view.bottom)) {
    bringIntoView(frame.querySelector(".current"));
  }
});

zoom(0.85); // more of the picture, and the smallest box is still large enough for a finger
bringIntoView(frame.querySelector(".current") ?? frame.querySelector(".start") ?? svg());
