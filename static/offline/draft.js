// A report's fields as they stand: app/reports/draft.py, filling.py and values.py.
import { parseDate, parseTime } from "./core/dates.js";
import { absent, BadInput } from "./core/errors.js";
import { Limits } from "./core/norms.js";
import { parseQuantity } from "./core/readings.js";
import { deviceLimits } from "./core/run.js";
import { shell } from "./core/shell.js";
import { formatNumber, labelOf } from "./core/units.js";
import { among } from "./core/walker.js";

const EMPTY = { text: "", low: "", high: "", files: [], skipped: false, reason: "" };
const order = (form) => form.section.split(".").map((part) => part.padStart(4, "0")).join(".");

export class Draft {
  static async of(work, incident) {
    const { report } = incident;
    const forms = [...(await work.content.each(Object.entries(report.forms))).values()].sort((a, b) => (order(a) > order(b)) - (order(a) < order(b)));
    const station = incident.registered && (await work.register()).stations.find(({ id }) => id === incident.registered.station_id);
    return Object.assign(new Draft(), {
      incident,
      forms,
      library: work.library,
      report: { ...report, incident, editable: ["draft", "returned"].includes(report.state) },
      states: await work.states(incident),
      known: {
        incident: { ...incident.asForm(work.account.zone), duration: incident.minutes, permitted: incident.permitted_minutes },
        register: { ...incident.registered, district: station?.district },
      },
      file_names: new Map(incident.files.map((file, at) => [file.id, `${file.is_photo ? "Фото" : "Документ"} ${at + 1} «${file.name}»`])),
    });
  }

  items(form) {
    let group = "";
    return form.fields.map((field) => {
      const key = `${form.id}.${field.id}`;
      const answer = this.report.answers[key];
      const typed = answer && !answer.value.as_filled ? answer.value : null;
      const [filled, origin] = (!typed && this.fill(field)) || [];
      const value = { ...EMPTY, ...(filled ?? typed) };
      const norm = this.library.book.norms.get(field.norm) ?? null;
      const unit = norm?.unit ?? field.unit ?? "";
      const result = { shown: "", problem: null, verdict: null, ...evaluate(field, value, norm, unit, this.file_names) };
      group = field.group ?? group;
      return {
        key, field, group, norm, value, result, unit: labelOf(unit), origin: shell.constants.ORIGINS[origin] ?? null,
        version: answer?.version ?? 0, done: Boolean(result.shown) && !result.problem,
      };
    });
  }

  item(key) { return this.forms.flatMap((form) => this.items(form)).find((item) => item.key === key) ?? absent(); }
  unfinished() { return this.forms.flatMap((form) => this.items(form)).filter((item) => !item.done); }

  // A value, and where it came from.
  fill(field) {
    const [origin, name] = field.fill?.split(".") ?? [];
    const text = String(this.known[origin]?.[name] ?? "");
    if (text) return [{ text }, origin];
    if (!field.norm) return null;
    const limits = deviceLimits(this.incident.registered, field.norm);
    const [last] = this.states.flatMap((state) => state.trail)
      .filter((line) => line.step.norm?.id === field.norm && line.value && line.passed && !line.passed.retracted)
      .sort((a, b) => b.event.at - a.event.at);
    if (last) return [pair(last.limits ?? limits, last.value), "run"];
    return limits && [pair(limits, null), "register"];
  }
}

// The checklists named by the device's kind, and by the graphs and steps that led to each run's end.
export function suggestedForms(library, incident, states) {
  const found = [...(library.kinds.get(incident.registered?.kind)?.forms ?? [])];
  for (const { walk } of states.filter((state) => state.walk.ending !== "abandoned")) {
    const rejected = walk.path.filter((passed) => passed.option === "persists").map((passed) => passed.step.ref);
    for (const at of [...walk.path, walk].flatMap(({ position }) => [...position.calls, position.at])) {
      found.push(...walk.book.graphs.get(at.graph).forms, ...(among(rejected, at) ? [] : walk.book.node(at).forms));
    }
  }
  return [...new Set(found)].filter((name) => library.forms.has(name));
}

function pair(limits, fact) {
  const text = (number) => (!number ? "" : number.finite ? formatNumber(number) : "OL");
  return { text: text(fact), low: text(limits?.low), high: text(limits?.high) };
}

// The tablet prints no report, so `shown` only has to say whether a field is filled in.
function evaluate(field, value, norm, unit, files) {
  const shown = value.text;
  if (value.skipped) return value.reason ? { shown: value.reason } : { problem: "Укажите причину." };
  if (field.type === "attachment") return { shown: shown || value.files.map((id) => files.get(id)).join("") };
  try {
    if (shown && field.type === "date") parseDate(shown, new Date());
    if (shown && field.type === "datetime") parseTime(shown, "UTC");
    if (shown && field.type === "number") parseQuantity(shown, unit);
    if (shown && field.type === "choice" && !field.options.includes(shown)) throw new BadInput("Выберите значение из списка.");
    if (!shown || field.type !== "norm-fact") return { shown };
    const fact = parseQuantity(shown, unit);
    const typed = () => Limits.checked(...[value.low, value.high].map((text) => (text ? parseQuantity(text, unit) : null)));
    return { shown, verdict: (norm?.limits ?? (value.low || value.high ? typed() : null))?.verdict(fact) ?? null };
  } catch (error) {
    if (error instanceof BadInput) return { shown, problem: error.message };
    throw error;
  }
}
