// An incident as the tablet shows it, changed by the rules of app/incidents/history.py and log.py.
import { FORM_TIME, formatTime, parseTime } from "./core/dates.js";
import { BadInput } from "./core/errors.js";
import { shell } from "./core/shell.js";
import { clean, oneLine } from "./core/text.js";

const CLOCK_SLACK_MS = 600_000;
const LONGEST = { line: 300, text: 4000 };

// With each time made a Date. A report's answers are the user's own text, and stay as they are.
function revived(value, name = "") {
  if (Array.isArray(value)) return value.map((item) => revived(item));
  if (value && /(^|_)at$/.test(name)) return new Date(value);
  if (!value || typeof value !== "object" || ["report", "pins", "registered"].includes(name)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, revived(item, key)]));
}

export class Incident {
  constructor(stored) { Object.assign(this, revived(stored)); }

  // One that the server has not numbered yet.
  static opened(id, values, user, at) {
    const empty = Object.entries(shell.constants.DETAILS).map(([name, { type }]) => [name, LONGEST[type] ? "" : null]);
    const incident = new Incident({
      ...Object.fromEntries(empty), id, number: "б/н", closed_at: null, report_state: null, report_hours: null, report: null,
      registered: null, automatic: [], absorbed: [], runs: [], changes: [], files: [],
    });
    Object.assign(incident, values).mention(user, at, `Отказ записан: ${values.summary}`);
    return incident;
  }

  get where() { return [this.station, this.device].filter(Boolean).join(", "); }
  get device_id() { return this.registered?.id ?? null; }
  get minutes() { return this.restored_at && Math.max(0, Math.round((this.restored_at - this.started_at) / 60_000)); }
  get report_due_at() { return this.report_hours && new Date(+this.started_at + this.report_hours * 3_600_000); }

  get state() {
    if (this.closed_at) return "closed";
    if (this.restored_at) return this.report_state ? "investigating" : "restored";
    return this.arrived_at || this.runs.some((run) => run.ending !== "abandoned") ? "working" : "reported";
  }

  mention(user, at, text, field = "event", key = null) { this.changes.push({ key, at, user, field, old: null, new: text }); }

  // An automatic change never replaces what a person typed.
  change(user, at, values, automatic = false) {
    const text = (value) => (value instanceof Date ? value.toISOString() : String(value ?? "") || null);
    for (const [name, value] of Object.entries(values)) {
      const old = text(this[name]);
      if (old === text(value) || (automatic && old && !this.automatic.includes(name))) continue;
      this[name] = value;
      this.automatic = [...this.automatic.filter((each) => each !== name), ...(automatic ? [name] : [])];
      this.changes.push({ key: null, at, user, field: name, old, new: text(value) });
    }
  }

  // Call when a run starts, ends or is reopened. One that fixed it decides, else the last one not given up.
  followRuns(user, at) {
    const weight = (run) => (run.ending === "fixed") * 2 + (run.ending !== "abandoned");
    const [decisive] = [...this.runs].sort((a, b) => weight(b) - weight(a) || b.updated_at - a.updated_at);
    const workers = new Set([...(this.workers ? this.workers.split(", ") : []), ...this.runs.map((run) => run.user.name)]);
    const restored = decisive.ending === "fixed" ? new Date(Math.max(decisive.ended_at, this.started_at)) : null;
    this.change(user, at, { workers: [...workers].join(", "), cause: decisive.cause ?? "", restored_at: restored }, true);
  }

  asForm(zone) {
    const shown = (value) => (value instanceof Date ? formatTime(value, zone, FORM_TIME) : String(value ?? ""));
    return Object.fromEntries(Object.keys(shell.constants.DETAILS).map((name) => [name, shown(this[name])]));
  }

  orderProblems(changes) {
    const { DETAILS } = shell.constants;
    const minute = (name) => Math.floor(((name in changes ? changes[name] : this[name]) ?? NaN) / 60_000);
    const times = Object.keys(DETAILS).filter((name) => DETAILS[name].type === "time");
    const wrong = [["arrived_at", "restored_at"], ...times.map((name) => ["started_at", name])]
      .filter(([earlier, later]) => (earlier in changes || later in changes) && minute(later) < minute(earlier));
    return Object.fromEntries(wrong.map(([earlier, later]) => [later, `Это раньше, чем «${DETAILS[earlier].label}». После полуночи дата другая.`]));
  }

  du46Wording(zone) {
    const blank = "________";
    const when = (moment) => (moment ? formatTime(moment, zone, "%d.%m.%Y в %H ч %M мин") : blank);
    const [summary, cause] = [this.summary, this.cause].map((text) => text.replace(/\.+$/, ""));
    return `${this.where || blank}. Отказ ${when(this.started_at)}: ${summary}. Причина: ${cause || blank}. `
      + `Неисправность устранена ${when(this.restored_at)}. Выполнены проверки: ${blank}. ШН ${blank} ДСП ${blank}`;
  }
}

export const tidy = (name, text) => (shell.constants.DETAILS[name].type === "text" ? clean(text) : oneLine(text));

export function parseDetail(name, typed, zone, now) {
  const { type, required } = shell.constants.DETAILS[name];
  const text = tidy(name, typed);
  if (!text && required) throw new BadInput("Заполните это поле.");
  if ([...text].length > LONGEST[type]) throw new BadInput(`Не больше ${LONGEST[type]} знаков.`);
  if (LONGEST[type]) return text;
  if (!text) return null;
  if (type === "count") {
    if (!/^\d{1,6}$/.test(text)) throw new BadInput("Нужно целое число.");
    return Number(text);
  }
  const moment = parseTime(text, zone);
  if (!/^(20\d\d|2100)/.test(text)) throw new BadInput("Проверьте год.");
  if (moment - now > CLOCK_SLACK_MS) throw new BadInput("Это время ещё не наступило.");
  return moment;
}

// Values, and problems by field.
export function parseDetails(typed, zone, now = Infinity) {
  const [values, problems] = [{}, {}];
  for (const [name, text] of Object.entries(typed)) {
    try {
      values[name] = parseDetail(name, text, zone, now);
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      problems[name] = error.message;
    }
  }
  return [values, problems];
}
