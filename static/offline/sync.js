// Sending the outbox, and bringing back the incidents, the content and the devices.
import { pinned } from "./content.js";
import { LinkDown, SignedOut, TooLarge } from "./link.js";
import { StorageFailure } from "./store.js";

const [MOST_ENTRIES, MOST_LETTERS] = [50, 50_000]; // in a request, well under the server's bound on a body
const [CONTENT_MS, DEVICES_MS, UPLOAD_MS] = [60_000, 1_800_000, 600_000];
const TOO_LARGE = "Запись больше, чем он разрешает. Сообщите администратору.";
const FORKED = "Этот же поиск шёл на другом устройстве, и ответы разошлись. Сохранены оба хода, здесь продолжается ваш.";

// `task`, run one at a time. Calls made during a run share the next one, which sees whatever they stored.
function coalesced(task) {
  let [running, next] = [Promise.resolve(), null];
  return () => {
    next ??= running.then(() => {
      next = null;
      return task();
    });
    running = next.catch(() => {});
    return next;
  };
}

const versionsIn = (incidents) => incidents.flatMap(({ runs, report }) => [...runs.flatMap((run) => pinned(run.pins)), ...Object.values(report?.forms ?? {})]);

export class Sync {
  eager = false; // check the content and the devices next time, however lately they were checked

  constructor(tablet) {
    Object.assign(this, { tablet, store: tablet.store, link: tablet.link, content: tablet.content });
    this.work = coalesced(() => this.attempt(() => this.exchange()));
    this.copy = coalesced(() => this.attempt(() => this.download()));
  }

  async all() {
    await this.work();
    if (!this.link.down && !this.link.expired) await this.copy();
  }

  async attempt(task) {
    try {
      await task();
    } catch (error) {
      if (error instanceof StorageFailure) this.tablet.storage = error.kind;
      else if (!(error instanceof LinkDown || error instanceof SignedOut)) throw error;
    } finally {
      await this.tablet.announce();
    }
  }

  async exchange() {
    const account = await this.tablet.session.renew();
    if (!account) return;
    const outbox = this.tablet.outbox(account);
    for (let batch; (batch = firstBatch(await outbox.sendable())).length;) {
      await this.settle(account, outbox, batch, await this.deliver(account, batch));
      await this.tablet.announce();
    }
    await this.pull(account, outbox);
  }

  async send({ owner, csrf }, batch) {
    const now = this.tablet.clock();
    const [{ entry }] = batch;
    if (entry.kind !== "file") return this.link.api("entries", { csrf, json: { owner, now, entries: batch.map((record) => record.entry) } });
    const content = await this.store.get("files", entry.id);
    if (!content) return [{ status: "refused", problem: "Браузер удалил этот файл." }];
    const body = new FormData();
    Object.entries({ owner, now, entry: JSON.stringify(entry) }).forEach(([name, value]) => body.set(name, value));
    body.set("file", new Blob([content]), "file");
    return [await this.link.api("files", { csrf, body, ms: UPLOAD_MS })];
  }

  // A proxy may take less than the server does. An entry that is too large even alone must not block the rest.
  async deliver(account, batch) {
    try {
      return await this.send(account, batch);
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
    }
    if (batch.length === 1) return [{ status: "refused", problem: TOO_LARGE }];
    const outcomes = [];
    for (const record of batch) outcomes.push(...await this.deliver(account, [record]));
    return outcomes;
  }

  async settle(account, outbox, batch, outcomes) {
    const noted = await this.tablet.ifPossible(() => this.tablet.session.amend(account, ({ forks, notices }) => batch.map((record, at) => {
      const { status, problem, run } = outcomes[at];
      const { incident, run: asked } = record.entry;
      if (status === "kept") notices.push({ incident, text: `${problem} Введённое сохранено в заметках отказа.` });
      if (run && run !== asked && forks[asked] !== run && !forks[run]) {
        forks[asked] = run;
        notices.push({ incident, text: FORKED });
      }
      return outbox.marked(record, status === "refused" ? "refused" : "sent", problem);
    })));
    if (noted) return;
    // With no room even for a mark, what is committed simply goes.
    const taken = batch.filter((_, at) => outcomes[at].status !== "refused");
    await this.store.write([...outbox.removed(taken), ...batch.filter((record) => !taken.includes(record)).map((record) => outbox.marked(record, "refused"))]);
  }

  async pull({ owner, csrf }, outbox) {
    // Committed before this request, so its answer includes them.
    const sent = await outbox.records("sent");
    const held = await this.store.get("state", `incidents ${owner}`) ?? [];
    const stamps = Object.fromEntries(held.map(({ id, stamp }) => [id, stamp]));
    const fresh = await this.link.api("incidents", { csrf, json: { owner, stamps } });
    const incidents = fresh.map((each) => (each.runs ? each : held.find(({ id }) => id === each.id)));
    await this.content.fetch(versionsIn(incidents), csrf);
    if (sent.length || fresh.length !== held.length || fresh.some((each) => each.runs)) {
      await this.store.write([["state", `incidents ${owner}`, incidents], ...outbox.removed(sent)]);
    }
  }

  async download() {
    const account = await this.tablet.session.current();
    if (!account) return;
    const { csrf } = account;
    const copy = await this.store.get("state", "copy");
    const whole = copy && !(await this.content.lacking(Object.values(copy.charts))).length;
    const now = this.tablet.clock() + account.skew;
    const due = (checked, ms) => this.eager || !(Math.abs(now - checked) < ms);
    if (due(await this.store.get("state", "devices checked"), DEVICES_MS)) {
      const [held, stations] = await Promise.all(["devices", "stations"].map((key) => this.store.get("state", key)));
      const fresh = await this.link.api("devices", { csrf, json: { version: held?.version, stations }, ms: 120_000 });
      await this.store.write([["state", "devices checked", now], ...(fresh.devices ? [["state", "devices", fresh]] : [])]);
    }
    if ((!whole || due(copy.checked_at, CONTENT_MS)) && await this.content.update(csrf, now)) await this.tablet.alone(() => this.forgetOldContent());
    this.eager = false;
  }

  // Everyone's work on this tablet counts, not only that of whoever is signed in.
  async forgetOldContent() {
    const keys = (await this.store.keys("state")).filter((key) => key.startsWith("incidents "));
    const incidents = await Promise.all(keys.map((key) => this.store.get("state", key)));
    const started = (await this.store.all("outbox")).flatMap(({ entry }) => pinned(entry.pins ?? {}));
    await this.content.forgetAllBut([...versionsIn(incidents.flat()), ...started]);
  }
}

// A file travels alone.
function firstBatch(records) {
  let letters = 0;
  const end = records.findIndex(({ entry }, at) => {
    letters += JSON.stringify(entry).length;
    return at && (at === MOST_ENTRIES || letters > MOST_LETTERS || entry.kind === "file" || records[0].entry.kind === "file");
  });
  return end < 0 ? records : records.slice(0, end);
}
