// Keeps a report's fields from being lost: retries a failed save, and lets nothing leave before all are saved.
"use strict";

const RETRY_MS = 3000;
const edits = new Map(); // a field's form → how many times it was edited since it was last saved
let held = null; // what the user asked for while saves were pending

function pending() {
  for (const form of edits.keys()) if (!form.isConnected) edits.delete(form);
  return [...edits.keys()];
}

const flush = (forms) => forms.forEach((form) => htmx.trigger(form, "flush"));
const unsavedKey = (form) => `${document.body.dataset.user}${form.getAttribute("hx-post")}`;
const sentAt = new WeakMap();

document.addEventListener("input", ({ target }) => {
  const form = target.closest("[data-autosave]");
  if (!form) return;
  edits.set(form, (edits.get(form) ?? 0) + 1);
  store(unsavedKey(form), new URLSearchParams(new FormData(form)).toString());
});
// What a reload or an expired login interrupted. Its old version makes a clash show as a conflict.
document.addEventListener("DOMContentLoaded", () => {
  for (const form of document.querySelectorAll("[data-autosave]")) {
    const unsaved = store(unsavedKey(form));
    if (unsaved === null) continue;
    const values = new URLSearchParams(unsaved);
    for (const field of form.querySelectorAll("[name]:not([name=page])")) {
      if (field.type === "checkbox") field.checked = values.getAll(field.name).includes(field.value);
      else field.value = values.get(field.name) ?? "";
    }
    form.closest("details").open = true;
    form.dispatchEvent(new Event("input", { bubbles: true }));
  }
});
document.addEventListener("htmx:beforeRequest", ({ detail }) => {
  sentAt.set(detail.xhr, edits.get(detail.elt));
  if (detail.elt.matches("[data-discard]")) store(unsavedKey(detail.elt.form), null);
});
document.addEventListener("htmx:afterRequest", ({ detail: { elt: form, xhr } }) => {
  if (!form.matches("[data-autosave]")) return;
  const saved = xhr.status === 200 && !xhr.getResponseHeader("HX-Redirect");
  const worthRetrying = xhr.status === 0 || xhr.status >= 500;
  form.classList.toggle("unsaved", worthRetrying);
  if (saved) form.closest(".item").classList.remove("missing");
  if (worthRetrying) setTimeout(() => edits.has(form) && flush([form]), RETRY_MS);
  if (saved && sentAt.get(xhr) === edits.get(form)) {
    edits.delete(form);
    store(unsavedKey(form), null);
  }
  if (!saved && held) form.scrollIntoView({ block: "center" });
  const resume = saved && !pending().length ? held : null;
  if (!saved || resume) held = null;
  resume?.();
});

function holdBack(event, again) {
  if (!pending().length) return;
  event.preventDefault();
  event.stopPropagation();
  held = again;
  flush(pending());
}

document.addEventListener("submit", (event) => {
  const { target, submitter } = event;
  if (!target.matches("[data-autosave]")) holdBack(event, () => target.requestSubmit(submitter));
}, true);
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  if (link) holdBack(event, () => link.click());
}, true);
window.addEventListener("beforeunload", (event) => { if (pending().length) event.preventDefault(); });
