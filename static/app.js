// What every page needs beyond htmx: visible failures, drafts that survive a reload, and no double taps.
"use strict";

const alertBar = document.getElementById("alert");
const NO_LINK = "Нет связи с сервером. Введённое осталось на экране: повторите, когда связь появится.";
// The server answers faster than a gloved finger bounces, so a second tap would land on the next step.
const BOUNCE_MS = 400;
const FILE_LIMIT = 25 * 2 ** 20;

function showAlert(event, text) {
  if (event.detail.elt.closest("[data-quiet]")) return;
  alertBar.textContent = text;
  alertBar.hidden = false;
}

function ignoreBounce(element) {
  element.classList.add("just-shown");
  setTimeout(() => element.classList.remove("just-shown"), BOUNCE_MS);
}

// Storage may be full or refused. The page works without it.
function store(key, value) {
  try {
    if (value === null) sessionStorage.removeItem(key);
    else if (value !== undefined) sessionStorage.setItem(key, value);
    return sessionStorage.getItem(key);
  } catch {
    return null;
  }
}

const draftKey = (field) => `${document.body.dataset.user}/${field.form.dataset.drafts}/${field.name}`;
// What the server held when the user began to type, on forms that merge edits.
const seenOf = (field) => field.form.elements[`seen_${field.name}`];

function keepDraft(field) {
  const seen = seenOf(field)?.value ?? "";
  store(draftKey(field), field.value === seen ? null : JSON.stringify({ value: field.value, seen }));
}

function restore() {
  for (const field of document.querySelectorAll("[data-draft]")) {
    const draft = JSON.parse(store(draftKey(field)));
    if (draft && draft.value !== field.value) {
      field.value = draft.value;
      if (seenOf(field)) seenOf(field).value = draft.seen; // so that a clash shows as a conflict
      field.closest("details")?.setAttribute("open", "");
    }
  }
  const reading = document.querySelector("[name=reading]");
  if (reading?.value && !reading.ariaInvalid) htmx.trigger(reading, "restored");
  for (const fold of document.querySelectorAll("[data-remember]")) fold.open = store(fold.id) === "true";
}

document.addEventListener("input", ({ target }) => {
  if (target.matches("[data-draft]")) keepDraft(target);
});
document.addEventListener("toggle", ({ target }) => {
  if (target.matches("[data-remember]")) store(target.id, String(target.open));
}, true);
document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (key === "Enter" && target.matches("[data-no-enter]")) {
    event.preventDefault(); // closing the keyboard must not record a permission
    target.blur();
  } else if ((key === "Enter" || key === " ") && target.matches("g[role=button]")) {
    event.preventDefault();
    htmx.trigger(target, "click");
  }
});
alertBar.addEventListener("click", () => { alertBar.hidden = true; });
document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-print]")) window.print();
  if (target.matches("[data-copy]")) {
    document.getElementById(target.dataset.copy).select();
    // navigator.clipboard exists only over HTTPS.
    if (document.execCommand("copy")) target.textContent = "✓ Скопировано";
  }
});
// Refused here, a large file does not crawl over a weak network only to be refused there.
document.addEventListener("change", (event) => {
  if (event.target.files?.[0]?.size > FILE_LIMIT) {
    event.stopPropagation();
    event.target.value = "";
    showAlert({ detail: { elt: event.target } }, "Файл больше 25 МБ. Уменьшите его.");
  }
}, true);
// Emptied, so that choosing the same file after a failure sends it again.
document.addEventListener("htmx:afterRequest", ({ detail }) => {
  const file = detail.elt.querySelector?.("[type=file]");
  if (file) file.value = "";
});

document.addEventListener("htmx:configRequest", ({ detail }) => {
  detail.headers["X-CSRF-Token"] = document.body.dataset.csrf;
});
document.addEventListener("htmx:sendError", (event) => showAlert(event, NO_LINK));
document.addEventListener("htmx:timeout", (event) => showAlert(event, NO_LINK));
document.addEventListener("htmx:beforeSwap", (event) => {
  const { xhr, requestConfig } = event.detail;
  const refused = xhr.getResponseHeader("X-Alert");
  if (refused || event.detail.isError) {
    event.detail.shouldSwap = false;
    showAlert({ detail: requestConfig }, refused ? xhr.responseText : NO_LINK);
    return;
  }
  if (!requestConfig.elt.closest("[data-quiet]")) alertBar.hidden = true;
  if (requestConfig.elt.matches("[data-drafts]") && xhr.status === 200) {
    const fields = requestConfig.formData.has("only_note") ? "[name=note]" : "[data-draft]";
    for (const field of requestConfig.elt.querySelectorAll(fields)) store(draftKey(field), null);
  }
});
document.addEventListener("htmx:afterSettle", ({ target }) => {
  if (target.id !== "run") return;
  restore();
  ignoreBounce(target);
  const invalid = target.querySelector("[aria-invalid]");
  (invalid ?? target.querySelector("h1")).focus({ preventScroll: true });
  if (!target.querySelector("#step > [role=status]")) window.scrollTo(0, 0);
  target.querySelector("#problem")?.scrollIntoView({ block: "nearest" });
});

// A page brought back from the browser's memory may show a step that the run has left.
window.addEventListener("pageshow", (event) => { if (event.persisted) location.reload(); });
// A plain form's drafts go once the next page shows that the server took it, or gave its text back.
const sentBefore = store("sent");
document.addEventListener("submit", ({ target, defaultPrevented }) => {
  if (target.matches("[data-retry]")) store("sent", sentBefore);
  else if (!defaultPrevented) store("sent", JSON.stringify([...target.querySelectorAll("[data-draft]")].map(draftKey)));
});
if (document.body.dataset.user && !document.querySelector("[data-failed]")) {
  for (const key of JSON.parse(store("sent")) ?? []) store(key, null);
}
store("sent", null);
document.addEventListener("DOMContentLoaded", restore);
ignoreBounce(document.querySelector("main"));
