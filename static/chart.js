// Zooming and printing the flowchart.
"use strict";

const frame = document.querySelector(".chart");
const svg = () => frame.querySelector("svg"); // the editor replaces it
const full = () => svg().viewBox.baseVal;
const fit = () => Math.min(frame.clientWidth / full().width, frame.clientHeight / full().height, 1);
let scale = 1;

// Keeps the spot (x, y) of the frame where it is.
function zoom(to, x = frame.clientWidth / 2, y = frame.clientHeight / 2) {
  const ratio = Math.min(2, Math.max(fit(), to)) / scale;
  const left = (frame.scrollLeft + x) * ratio - x;
  const top = (frame.scrollTop + y) * ratio - y;
  scale *= ratio;
  svg().style.width = `${Math.floor(full().width * scale)}px`;
  frame.scrollTo(left, top);
}

for (const button of document.querySelectorAll("[data-zoom]")) {
  button.addEventListener("click", () => zoom(scale * { in: 1.4, out: 1 / 1.4, fit: 0 }[button.dataset.zoom]));
}

let spread = 0;
const spreadOf = ([a, b]) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
frame.addEventListener("touchstart", ({ touches }) => {
  if (touches.length === 2) spread = spreadOf(touches);
}, { passive: true });
frame.addEventListener("touchmove", ({ touches }) => {
  if (touches.length !== 2 || !spread) return;
  const [a, b] = touches;
  const { left, top } = frame.getBoundingClientRect();
  zoom((scale * spreadOf(touches)) / spread, (a.clientX + b.clientX) / 2 - left, (a.clientY + b.clientY) / 2 - top);
  spread = spreadOf(touches);
}, { passive: true });

window.addEventListener("beforeprint", () => document.querySelector(".listing")?.setAttribute("open", ""));

function bringIntoView(node) {
  const box = node.getBoundingClientRect();
  const view = frame.getBoundingClientRect();
  frame.scrollBy(box.right - view.left - view.width * 0.7, box.top + box.height / 2 - view.top - view.height / 2);
}

bringIntoView(frame.querySelector(".current") ?? frame.querySelector(".box.taken") ?? frame.querySelector(".start") ?? svg());
