// A report's draft: app/reports/pages.py and editing.py. Submitting, reviewing and printing need the server.
import { absent, BadInput } from "../core/errors.js";
import { clean } from "../core/text.js";
import { Draft, suggestedForms } from "../draft.js";
import { fileEntry, orAlert } from "./incidents.js";

const GENERAL = "general";
const LONGEST = 10_000;

async function draftOf({ work }, id) {
  const draft = await Draft.of(work, work.incidents.find(({ report }) => report?.id === id) ?? absent());
  return draft.report.editable ? draft : absent();
}

async function begin(visit, [id]) {
  const { work, library } = visit;
  const incident = work.incident(id);
  return incident.report ? [] : [visit.entry("report", incident.id, { forms: [GENERAL, ...suggestedForms(library, incident, await work.states(incident))] })];
}

const toReport = (visit, [id]) => visit.redirect(`/reports/${(visit.work.incident(id).report ?? absent()).id}`);

async function showReport(visit, [id]) {
  const draft = await draftOf(visit, id);
  const { report, incident, states } = draft;
  const suggested = suggestedForms(visit.library, incident, states);
  return visit.render("reports/edit.html", { report, draft, suggested, revisions: [report], missing: visit.query.has("missing"), du46: incident.du46Wording(visit.zone) });
}

function answer(visit, draft, { key, field }, value, seen, page) {
  const pages = [...(draft.report.answers[key]?.pages ?? []).filter((each) => each !== page), page];
  return visit.entry("answer", draft.incident.id, { key, label: field.label, value, seen, pages });
}

function typed(visit, name) {
  if (visit.field(name).length > LONGEST) throw new BadInput(`Не больше ${LONGEST} знаков.`);
  return clean(visit.field(name));
}

const seenIn = (visit) => Number(visit.field("overwrite") || visit.field("version"));

async function saveField(visit, [id, key]) {
  const draft = await draftOf(visit, id);
  const texts = Object.fromEntries(["text", "low", "high", "reason"].map((name) => [name, typed(visit, name)]));
  const value = { ...texts, files: visit.form.getAll("files"), skipped: visit.form.has("skipped") };
  return [answer(visit, draft, draft.item(key), value, seenIn(visit), visit.field("page"))];
}

// The page keeps the version that it has seen: the tablet's copy may hold a colleague's newer one.
async function saved(visit, [id, key]) {
  const draft = await draftOf(visit, id);
  return visit.render("reports/_saved.html", { draft, item: { ...draft.item(key), version: seenIn(visit) }, conflict: null });
}

async function showField(visit, [id, key]) {
  const draft = await draftOf(visit, id);
  return visit.render("reports/_item.html", { draft, item: draft.item(key), page: (visit.form ?? visit.query).get("page") });
}

async function attach(visit, [id, key]) {
  return [await fileEntry(visit, (await draftOf(visit, id)).incident, { key, page: visit.field("page") })];
}

async function skipGroup(visit, [id]) {
  const draft = await draftOf(visit, id);
  const [first, reason] = [draft.item(visit.field("first")), typed(visit, "reason")];
  if (!reason) throw new BadInput("Напишите, почему эти пункты не применимы.");
  return draft.unfinished()
    .filter((item) => item.key.split(".")[0] === first.key.split(".")[0] && item.group === first.group && !item.result.shown)
    .map((item) => answer(visit, draft, item, { ...item.value, skipped: true, reason }, item.version, crypto.randomUUID()));
}

async function chooseForms(visit, [id]) {
  return [visit.entry("report", (await draftOf(visit, id)).incident.id, { forms: [GENERAL, ...visit.form.getAll("forms")], exactly: true })];
}

export default {
  "POST /incidents/{id}/report": { plan: begin, show: toReport },
  "GET /incidents/{id}/report": { show: toReport },
  "GET /reports/{id}": { show: showReport },
  "GET /reports/{id}/fields/{name}": { show: showField },
  "POST /reports/{id}/fields/{name}": { plan: saveField, show: orAlert(saved) },
  "POST /reports/{id}/fields/{name}/files": { plan: attach, show: orAlert(showField) },
  "POST /reports/{id}/skip": { plan: skipGroup, show: orAlert((visit) => visit.reply(null, 200, { "HX-Refresh": "true" })) },
  "POST /reports/{id}/forms": { plan: chooseForms, show: (visit, [id]) => visit.redirect(`/reports/${id}`) },
};
