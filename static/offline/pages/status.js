// The page about working offline: what the tablet holds, what is not sent, and the choice of stations.
import { within } from "../link.js";

const RENEWING_MS = 5000;
const WORDS = {
  start: ({ title }) => `Начат поиск: ${title}`,
  step: ({ words, reading, note }) => [words, reading, note].filter(Boolean).join(". "),
  open: ({ typed }) => `Записан отказ: ${typed.summary}`,
  describe: ({ typed }) => `Сведения об отказе: ${Object.values(typed).join("; ")}`,
  mark: ({ what }) => (what === "arrived" ? "Прибыли" : "Восстановлено"),
  note: ({ text }) => `Заметка: ${text}`,
  file: ({ name }) => `Файл «${name}»`,
  report: () => "Перечни отчёта",
  answer: ({ label, value }) => `Отчёт, «${label}»: ${value.skipped ? value.reason : value.text}`,
};

async function showStatus(visit) {
  const { tablet, account } = visit;
  const [status, copy, register, records] = await Promise.all([
    tablet.status(), tablet.store.get("state", "copy"), tablet.store.get("state", "devices"), tablet.outbox(account).records("waiting", "refused"),
  ]);
  const unsent = records.map(({ key, entry, problem }) => ({
    key, entry, problem: problem ?? null, at: new Date(entry.at + entry.skew), words: WORDS[entry.kind]?.(entry) ?? entry.kind,
  }));
  const held = copy && { checked_at: new Date(copy.checked_at), graphs: copy.graphs.length, norms: copy.norms.length, charts_left: status.charts_left };
  const chosen = await tablet.store.get("state", "stations");
  const stations = (register?.stations ?? []).map((station) => ({ ...station, chosen: chosen?.includes(station.id) ?? station.held }));
  const values = { copy: held ?? null, unsent, notices: account.notices, stations, down: status.down };
  return visit.render("offline/status.html", { tablet: values });
}

async function act(visit) {
  const { tablet, account, form } = visit;
  const { sync, store } = tablet;
  const outbox = tablet.outbox(account);
  const refused = await outbox.records("refused");
  if (form.has("read")) await tablet.session.amend(account, ({ notices }) => { notices.length = 0; });
  if (form.has("discard")) await store.write(outbox.removed(refused.filter(({ key }) => key === form.get("discard"))));
  if (form.has("choose")) await store.write([["state", "stations", form.getAll("station").map(Number)], ["state", "devices checked"]]);
  if (form.has("renew")) await store.write(refused.map((record) => outbox.marked(record, "waiting")));
  if (form.has("renew") || form.has("choose")) {
    sync.eager = true;
    await within(RENEWING_MS, tablet.later(sync.all()));
  }
}

const always = () => true;

export default {
  "GET /offline": { show: showStatus, bare: true, own: always },
  "POST /offline": { plan: act, show: (visit) => visit.redirect("/offline"), bare: true, own: always },
  "GET /account": { show: showStatus, bare: true },
};
