// The log and an incident's page: app/incidents/pages.py and files.py.
import { FORM_TIME, formatTime } from "../core/dates.js";
import { absent, BadInput, Conflict } from "../core/errors.js";
import { digestOf } from "../core/ids.js";
import { shell } from "../core/shell.js";
import { fold, oneLine } from "../core/text.js";
import { parseDetail, parseDetails, tidy } from "../incident.js";

const FIRST_CALL = ["station", "device", "summary", "started_at"];
const MOST_SUGGESTED = 500;
const SIGNATURES = { "image/jpeg": /^\xff\xd8\xff/, "image/png": /^\x89PNG/, "image/webp": /^RIFF.{4}WEBP/s, "application/pdf": /^%PDF-/ };
const ON_SERVER = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 170 130"><text x="85" y="70" text-anchor="middle" '
  + 'font-family="sans-serif" font-size="15" fill="#76859c">Снимок на сервере</text></svg>';

const typeOf = (content) => Object.keys(SIGNATURES).find((type) => SIGNATURES[type].test(String.fromCharCode(...new Uint8Array(content.slice(0, 12)))));
const only = (values, keep) => Object.fromEntries(Object.entries(values).filter(([name, value]) => keep(name, value)));
const fieldsOf = (names, read) => Object.fromEntries(names.map((name) => [name, read(name)]));
export const newestFirst = (incidents) => [...incidents].sort((a, b) => b.started_at - a.started_at);

function refuseIfAny(problems) {
  const message = Object.entries(problems).map(([name, text]) => `${shell.constants.DETAILS[name].label}: ${text}`).join(" ");
  if (message) throw Object.assign(new BadInput(message), { problems });
}

async function suggestions({ work }, station) {
  const { stations, devices } = await work.register();
  const here = stations.find(({ name }) => fold(name) === fold(station));
  return {
    station: stations.slice(0, MOST_SUGGESTED).map(({ name }) => name),
    device: devices.filter((device) => device.station_id === here?.id).slice(0, MOST_SUGGESTED).map(({ label }) => label),
  };
}

async function newPage(visit, typed, problems = {}, status = 200) {
  return visit.render("incidents/new.html", { names: FIRST_CALL, typed, problems, known: await suggestions(visit, "") }, status);
}

async function blankPage(visit) {
  const device = visit.query.get("device") && await visit.work.device(visit.query.get("device"));
  return newPage(visit, { started_at: formatTime(visit.now(), visit.zone, FORM_TIME), ...(device && { station: device.station.name, device: device.label }) });
}

const firstCall = (visit) => fieldsOf(FIRST_CALL, (name) => visit.field(name));

function takeCall(visit) {
  refuseIfAny(parseDetails(firstCall(visit), visit.zone, visit.latest())[1]);
  return visit.work.find(visit.field("page")) ? [] : [visit.entry("open", visit.field("page"), { typed: firstCall(visit) })];
}

async function showIncident(visit, [id], refusal) {
  const incident = visit.work.incident(id);
  return visit.render("incidents/incident.html", {
    row: { incident },
    states: await visit.work.states(incident),
    others: [], // moving a run needs the server
    stored: incident.asForm(visit.zone),
    known: await suggestions(visit, incident.station),
    changes: incident.changes,
    files: incident.files,
    du46: incident.du46Wording(visit.zone),
    error: refusal?.message ?? null,
    edited: refusal ? edits(visit)[0] : {},
    clashing: refusal?.clashing ?? [],
    problems: refusal?.problems ?? {},
  }, refusal?.status);
}

// The fields that differ from those the user was shown, and those.
function edits(visit) {
  const names = Object.keys(shell.constants.DETAILS).filter((name) => visit.form.has(name));
  const [typed, seen] = ["", "seen_"].map((prefix) => fieldsOf(names, (name) => tidy(name, visit.field(prefix + name))));
  return [only(typed, (name, text) => text !== seen[name]), seen];
}

function describe(visit, [id]) {
  const incident = visit.work.incident(id);
  const current = incident.asForm(visit.zone);
  const [edited, seen] = edits(visit);
  const typed = only(edited, (name, text) => text !== current[name]);
  if (!Object.keys(typed).length) return [];
  if (incident.closed_at && visit.user.role === "mechanic") throw new Conflict("Отказ закрыт. Изменить его может руководитель смены.");
  const clashing = Object.keys(typed).filter((name) => current[name] !== seen[name]);
  if (clashing.length) {
    throw Object.assign(new Conflict("Эти поля уже изменил кто-то другой. Ваш текст не сохранён: сверьте и сохраните снова."), { clashing });
  }
  const [values, problems] = parseDetails(typed, visit.zone, visit.latest());
  refuseIfAny(problems);
  refuseIfAny(incident.orderProblems(values));
  return [visit.entry("describe", incident.id, { typed, seen: only(seen, (name) => name in typed) })];
}

function mark(visit, [id]) {
  const what = visit.field("what");
  return ["arrived", "restored"].includes(what) ? [visit.entry("mark", visit.work.incident(id).id, { what })] : absent();
}

function addNote(visit, [id]) {
  return [visit.entry("note", visit.work.incident(id).id, { key: visit.field("key"), text: parseDetail("summary", visit.field("note")) })];
}

export async function fileEntry(visit, incident, fields = {}) {
  const file = visit.field("file");
  if (!file.size) throw new BadInput("Файл не выбран или пуст.");
  const content = await file.arrayBuffer();
  const type = typeOf(content);
  if (!type) throw new BadInput("Это не снимок JPEG, PNG или WebP и не PDF, либо файл повреждён.");
  const name = [...oneLine(file.name.split(/[\\/]/).at(-1))].slice(0, 120).join("") || "Файл";
  return visit.entry("file", incident.id, { name, content, digest: await digestOf(content), is_photo: type !== "application/pdf", ...fields });
}

// The bytes of one of the user's own files that is still on the tablet.
async function storedFile({ tablet, account }, [id]) {
  const records = await tablet.outbox(account).records("waiting", "sent", "refused");
  return records.some(({ entry }) => entry.id === id) && tablet.store.get("files", id);
}

async function showFile(visit, parts) {
  const content = await storedFile(visit, parts);
  if (!content) return visit.query.has("small") && visit.tablet.link.down ? visit.reply(ON_SERVER, 200, { "Content-Type": "image/svg+xml" }) : absent();
  const type = typeOf(content);
  return visit.reply(content, 200, { "Content-Type": type, ...(type === "application/pdf" && { "Content-Disposition": 'attachment; filename="document.pdf"' }) });
}

// A form that shows no refusal of its own.
export const orAlert = (show) => (visit, parts, refusal) => (refusal ? visit.refuse(refusal.status, refusal.message) : show(visit, parts));
const backToIncident = (visit, [id]) => visit.redirect(`/incidents/${id}`);
const fragment = (template) => orAlert((visit, [id]) => {
  const incident = visit.work.incident(id);
  return visit.render(template, { incident, changes: incident.changes, files: incident.files });
});

export default {
  "GET /incidents": { show: (visit) => visit.render("offline/log.html", { incidents: newestFirst(visit.work.incidents) }) },
  "GET /incidents/new": { show: blankPage },
  "POST /incidents/new": {
    plan: takeCall,
    show: (visit, _, refusal) => (refusal ? newPage(visit, firstCall(visit), refusal.problems, 422) : backToIncident(visit, [visit.field("page")])),
  },
  "GET /incidents/{id}": { show: showIncident },
  "POST /incidents/{id}": { plan: describe, show: (visit, parts, refusal) => (refusal ? showIncident : backToIncident)(visit, parts, refusal) },
  "POST /incidents/{id}/mark": { plan: mark, show: backToIncident },
  "POST /incidents/{id}/notes": { plan: addNote, show: fragment("incidents/_notes.html") },
  "POST /incidents/{id}/files": { plan: async (visit, [id]) => [await fileEntry(visit, visit.work.incident(id))], show: fragment("incidents/_files.html") },
  "GET /files/{id}": { show: showFile, bare: true, slow: true, own: storedFile },
};
