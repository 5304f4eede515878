// The user's work as it stands: the incidents as the server last gave them, with the outbox played over them.
import { absent, BadInput, NotHeld } from "./core/errors.js";
import { uuid5 } from "./core/ids.js";
import { RunState } from "./core/run.js";
import { fold } from "./core/text.js";
import { Incident, parseDetails } from "./incident.js";

export class Work {
  static async load(store, content, library, account, outbox) {
    // The records first: a `sent` one leaves in the transaction that brings its incident.
    const records = await outbox.records("waiting", "sent");
    const stored = await store.get("state", `incidents ${account.owner}`) ?? [];
    const work = Object.assign(new Work(), { store, content, library, account, user: account.user, incidents: stored.map((each) => new Incident(each)) });
    for (const { entry } of records) {
      try {
        await work[`play_${entry.kind}`]?.(entry, new Date(entry.at + entry.skew));
      } catch (error) {
        // It is sent all the same, and the server knows more.
        if (!(error instanceof NotHeld || error instanceof BadInput)) throw error;
      }
    }
    return work;
  }

  find(id) { return this.incidents.find((incident) => incident.id === id || incident.absorbed.includes(id)); }
  incident(id) { return this.find(id) ?? absent(); }
  holder(run) { return this.incidents.find((incident) => incident.runs.some(({ id }) => id === run)); }
  async replay(run, incident) { return new RunState(run, incident, await this.content.book(run.pins)); }
  states(incident) { return Promise.all(incident.runs.map((run) => this.replay(run, incident))); }
  mine() { return this.incidents.flatMap((incident) => incident.runs.filter((run) => run.user_id === this.user.id).map((run) => [run, incident])); }

  run(id) {
    const incident = this.holder(id) ?? absent();
    return [incident.runs.find((run) => run.id === id), incident];
  }

  state(id) { return this.replay(...this.run(id)); }

  // The run in which this tablet's own trail went on, if the server had to fork this one.
  followed(id) {
    const fork = this.account.forks[id];
    return fork && this.holder(fork) ? this.followed(fork) : id;
  }

  async register() {
    this.devices ??= await this.store.get("state", "devices") ?? { stations: [], devices: [] };
    return this.devices;
  }

  async device(id) {
    const { stations, devices } = await this.register();
    const device = devices.find((each) => each.id === Number(id)) ?? absent();
    return { ...device, station: stations.find((station) => station.id === device.station_id) };
  }

  // As register.match does: the one device that «1/3» or «стрелка 1/3» means at the incident's station.
  async link(incident, at, chosen = null) {
    const { stations, devices } = await this.register();
    const station = stations.find(({ name }) => fold(name) === fold(incident.station));
    const typed = fold(incident.device);
    const means = ({ kind, name }) => {
      const { title = "", names = [] } = this.library.kinds.get(kind) ?? {};
      return ["", title, ...names].map(fold).some((prefix) => typed.startsWith(prefix) && typed.slice(prefix.length).trim() === fold(name));
    };
    const found = chosen ? [chosen] : devices.filter((device) => device.station_id === station?.id && means(device));
    incident.registered = found.length === 1 ? found[0] : null;
    incident.change(this.user, at, { permitted_minutes: Number(incident.registered?.permitted_minutes) || null }, true);
  }

  async open(id, values, at, device = null) {
    const incident = Incident.opened(id, { ...values, ...(device && { station: device.station.name, device: device.label }) }, this.user, at);
    this.incidents.unshift(incident);
    await this.link(incident, at, device);
    return incident;
  }

  // Each of these may meet an incident that already includes its entry, and must then change nothing.

  async play_start({ incident: id, run, graph, start, title, pins, device }, at) {
    if (this.holder(run)) return;
    const chosen = device && await this.device(device).catch(() => null);
    const incident = this.find(id) ?? await this.open(id, { summary: title, started_at: at }, at, chosen);
    const times = { started_at: at, updated_at: at, ended_at: null };
    incident.runs.push({ id: run, user_id: this.user.id, user: this.user, graph, start, title, pins, ...times, fork_of: null, ending: null, cause: null, events: [] });
    incident.change(this.user, at, { closed_at: null });
    incident.followRuns(this.user, at);
  }

  async play_step({ run: id, event, after, graph, node, option, reading, value, low, high, note }, at) {
    const [run, incident] = this.run(this.followed(id));
    const ids = [null, ...run.events.map((each) => each.id)];
    if (ids.includes(event) || !ids.includes(after)) return;
    // Answers given meanwhile on another tablet are not this one's trail. The server will keep both.
    const shared = run.events.findIndex((each, number) => number >= ids.indexOf(after) && each.option);
    const events = [...(shared < 0 ? run.events : run.events.slice(0, shared)), { id: event, graph, node, option, reading, value, low, high, note, at }];
    const state = await this.replay({ ...run, events }, incident);
    const { ending } = state.walk;
    const changed = ending !== run.ending;
    Object.assign(run, { events, ending, cause: state.run.cause, updated_at: at, ended_at: ending && (run.ended_at ?? at) });
    if (changed && !ending) incident.change(this.user, at, { closed_at: null });
    if (changed) incident.followRuns(this.user, at);
  }

  async play_open({ incident: id, typed }, at) {
    if (!this.find(id)) (await this.open(id, parseDetails(typed, this.account.zone)[0], at)).change(this.user, at, { noticed_at: at }, true);
  }

  async play_describe({ incident: id, typed }, at) {
    const incident = this.incident(id);
    incident.change(this.user, at, parseDetails(typed, this.account.zone)[0]);
    if ("station" in typed || "device" in typed) await this.link(incident, at);
  }

  play_mark({ incident: id, what }, at) {
    const incident = this.incident(id);
    if (!incident[`${what}_at`] && !incident.closed_at) incident.change(this.user, at, { [`${what}_at`]: new Date(Math.max(at, incident.started_at)) });
    incident.change(this.user, at, { workers: incident.workers || this.user.name }, true);
  }

  play_note({ incident: id, key, text }, at) {
    const incident = this.incident(id);
    if (!incident.changes.some((change) => change.key === key && change.new === text)) incident.mention(this.user, at, text, "note", key);
  }

  play_file({ incident: id, id: named, name, digest, is_photo, key, page }, at) {
    const incident = this.incident(id);
    if (!incident.files.some((file) => file.digest === digest)) {
      incident.files.push({ id: named, name, digest, is_photo, user_id: this.user.id });
      incident.mention(this.user, at, `Добавлен файл «${name}»`);
    }
    if (!key || !incident.report) return;
    const value = incident.report.answers[key]?.value ?? {};
    const files = new Set([...(value.files ?? []), incident.files.find((file) => file.digest === digest).id]);
    this.play_answer({ incident: id, key, value: { ...value, files: [...files] }, pages: [page] });
  }

  async play_report({ incident: id, forms, exactly }, at) {
    const incident = this.incident(id);
    if (!incident.report) {
      incident.report = { id: await uuid5(incident.id, "report"), revision: 1, state: "draft", forms: {}, remarks: null, answers: {} };
      incident.report_state = "draft";
      incident.mention(this.user, at, "Отчёт, редакция 1, начат");
    }
    const { report } = incident;
    const kept = Object.entries(report.forms).filter(([name]) => !exactly || forms.includes(name));
    report.forms = Object.fromEntries([...this.library.index.forms.filter(([name]) => forms.includes(name)), ...kept]);
    const hours = [...(await this.content.each(Object.entries(report.forms))).values()].map((form) => form.deadline_hours).filter(Boolean);
    incident.report_hours = hours.length ? Math.min(...hours) : null;
  }

  // The version stays the server's own, so that a colleague's edit is never taken for one already seen.
  play_answer({ incident: id, key, value, pages }) {
    const { answers } = this.incident(id).report ?? absent();
    answers[key] = { value, version: answers[key]?.version ?? 0, pages: [...new Set([...(answers[key]?.pages ?? []), ...pages])] };
  }
}
