// Choosing a symptom, the steps and the flowcharts: app/diagnosis/pages.py, step_form.py and charts.py.
import { decode } from "../core/alarms.js";
import { absent, BadInput, Conflict, NeedsConfirmation } from "../core/errors.js";
import { uuid5 } from "../core/ids.js";
import { clean, strip } from "../core/text.js";
import { among } from "../core/walker.js";

const FRESH_MS = 30 * 60_000;
const lines = (...texts) => texts.filter(Boolean).join("\n");

async function startPage(visit) {
  const { query, work, library } = visit;
  const incident = query.get("incident") ? work.incident(query.get("incident")) : null;
  const device = query.get("device") ? await work.device(query.get("device")) : incident?.registered ?? null;
  const names = query.get("family") ? [query.get("family")] : (!query.has("family") && library.kinds.get(device?.kind)?.families) || [];
  const open = work.mine().filter(([run]) => !run.ending).sort(([a], [b]) => b.updated_at - a.updated_at);
  return visit.render("diagnosis/start.html", {
    unfinished: await Promise.all(open.map((pair) => work.replay(...pair))),
    families: names.map((name) => library.families.get(name) ?? absent()),
    graphs: [...library.book.graphs.values()].filter((graph) => names.includes(graph.family)),
    q: query.get("q") ?? "",
    incident,
    device,
  });
}

function alarmEntry({ alarms }, graph, text) {
  const [{ alarm, code, output, meaning, node }] = decode(text, alarms);
  // The alarm's node is proved safe to start at in the built-in graph alone.
  const start = graph.provenance === "local" ? graph.start : node;
  return alarm?.graph === graph.id ? { text: `Аларм ${code}${output ? `, выход ${output}` : ""}: ${meaning}`, start } : null;
}

async function startRun(visit) {
  const { work, library } = visit;
  const graph = library.book.graphs.get(visit.field("graph")) ?? absent();
  const [symptom, device] = ["symptom", "device"].map((name) => (visit.field(name) ? Number(visit.field(name)) : null));
  const alarm = visit.field("alarm");
  const plain = symptom === null ? { text: graph.title, start: graph.start } : graph.entries[symptom];
  const { text: title, start } = (alarm ? alarmEntry(library, graph, alarm) : plain) ?? absent();
  const joined = visit.field("incident") && work.incident(visit.field("incident"));
  // A run from this symptom with no step taken yet: what Back and a second tap would otherwise double.
  const [begun] = (!joined && work.mine().find(([run, incident]) => (
    run.graph === graph.id && run.start === start && run.title === title && incident.device_id === device
    && !run.events.length && visit.now() - run.started_at < FRESH_MS
  ))) || [];
  const run = visit.started = begun?.id ?? await uuid5(visit.field("page"), `${graph.id} ${alarm || (symptom ?? "None")}`);
  if (work.holder(run)) return [];
  const incident = joined ? joined.id : await uuid5(run, "incident");
  return [visit.entry("start", incident, { run, graph: graph.id, start, title, device, pins: library.pins(graph.id) })];
}

function sentFrom({ form }) {
  const typed = Object.fromEntries([...form].map(([name, text]) => [name, strip(text)]));
  const { id, node, graph, after, note, confirmed } = typed;
  if (typed.only_note) return [typed, { id, node, graph, after, note: clean(note ?? "") }];
  const option = confirmed && confirmed !== "reading" ? confirmed : typed.option;
  const confirm = Boolean(confirmed) && (typed.insist ?? "") === (typed.reading ?? "");
  return [typed, { ...typed, option, confirm, note: clean(lines(typed.signer, note)) }];
}

async function ownState({ work, user }, id) {
  const state = await work.state(work.followed(id));
  return state.run.user_id === user.id ? state : absent();
}

async function answerStep(visit, [id]) {
  const state = await ownState(visit, id);
  visit.url.pathname = state.url; // after a fork, also for the server
  // The page is ahead of the tablet's copy. It stays as it is until the server can take the answer.
  if (!["", "start", ...state.trail.map((line) => line.event.id)].includes(visit.field("after"))) absent();
  const { id: event, ...fields } = state.eventFor(sentFrom(visit)[1]) ?? {};
  if (!event) return [];
  const words = [state.walk.step.node.text, fields.option && state.walk.choose(fields.option).label].filter(Boolean).join(" — ");
  return [visit.entry("step", state.run.incident_id, { run: state.run.id, event, after: state.last_answer, words, ...fields })];
}

async function answered(visit, [id], refusal) {
  const state = await ownState(visit, id);
  if (!refusal && !visit.htmx) return visit.redirect(state.url);
  const [form, sent] = sentFrom(visit);
  let typed = refusal ? { ...form, option: sent.option } : form.only_note ? { ...form, note: "" } : {};
  let error = refusal?.message ?? null;
  if (refusal instanceof Conflict) {
    // The reading belongs to a step that is gone, and must not sit in the next one's field.
    typed = { note: lines(form.signer, form.note) };
    if (form.reading) error += ` Вы вводили: «${form.reading}».`;
  }
  const values = { state, typed, error, questioned: refusal instanceof NeedsConfirmation };
  return visit.render(`diagnosis/${visit.htmx ? "_run" : "run"}.html`, values, refusal?.status);
}

async function showStep(visit, [id]) {
  const state = await visit.work.state(id);
  if (state.run.user_id !== visit.user.id) return visit.redirect(`/incidents/${state.run.incident_id}`);
  return visit.render("diagnosis/run.html", { state, typed: {}, questioned: false });
}

// After a fork each tablet goes on with its own trail. The other one opens here once that is finished.
async function ownTrail(visit, [id]) {
  if (!visit.account.forks[id]) return null;
  const { work } = await visit.load();
  const fork = work.followed(id);
  if (fork === id) return null;
  if (!work.run(fork)[0].ending) return `/runs/${fork}`;
  await visit.tablet.session.amend(visit.account, ({ forks }) => { delete forks[id]; });
  return null;
}

// The scale with the reading on it, while it is being typed. `judge` gives the judgement and its limits.
export function preview(visit, norm, limits, judge) {
  let [judgement, hint] = [null, null];
  try {
    if (strip(visit.query.get("reading") ?? "")) [judgement, limits] = judge(visit.query.get("reading"));
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    hint = error.message;
  }
  return visit.render("diagnosis/_preview.html", { norm, limits, judgement, hint });
}

async function previewReading(visit, [id]) {
  const { query } = visit;
  const state = await ownState(visit, id);
  const { step } = state.walk;
  if (step.id !== query.get("node") || !step.norm) return visit.reply(null, 204);
  return preview(visit, step.norm, state.limits, (reading) => state.judge(reading, query.get("low"), query.get("high")));
}

async function chart(visit, book, id, values) {
  const graph = book.graphs.get(id) ?? absent();
  return visit.render("diagnosis/chart.html", { book, graph, chart: await visit.content.chart(visit.library, graph), ...values });
}

async function showGraph(visit, [id]) {
  const book = await visit.content.book(visit.library.book.graphs.has(id) ? visit.library.pins(id) : absent());
  return chart(visit, book, id, { state: null, taken: [], current: [], visited: [] });
}

async function showPath(visit, [id]) {
  const state = await visit.work.state(id);
  const { book, path, position } = state.walk;
  const returned = path.flatMap((passed) => passed.position.calls).filter((call) => !among(position.calls, call));
  return chart(visit, book, visit.query.get("graph") ?? position.at.graph, {
    state,
    taken: [...path.map((passed) => [passed.step.ref, passed.option]), ...returned.map((call) => [call, "returned"])],
    current: [position.at, ...position.calls],
    visited: [...new Set([...path, state.walk].flatMap((each) => [...each.position.calls, each.position.at]).map((at) => at.graph))],
  });
}

export default {
  "GET /": { show: startPage },
  "POST /runs": { plan: startRun, show: (visit) => visit.redirect(`/runs/${visit.started}`) },
  "GET /runs/{id}": { show: showStep, moved: ownTrail },
  "POST /runs/{id}": { plan: answerStep, show: answered, quiet: true },
  "GET /runs/{id}/scale": { show: previewReading },
  "GET /runs/{id}/chart": { show: showPath },
  "GET /graphs": { show: (visit) => visit.render("diagnosis/graphs.html") },
  "GET /graphs/{name}": { show: showGraph },
  "GET /graphs/{name}/verification": {
    slow: true,
    show: (visit) => visit.reply("<span>Итог проверки на модели виден, когда есть связь.</span>", 200, { "Content-Type": "text/html; charset=utf-8" }),
  },
};
