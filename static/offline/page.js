// Installs the service worker, prompts it to synchronise, and shows its status under the menu.
const bar = document.getElementById("offline-status");
const LOW_BYTES = 30 * 2 ** 20;
const SECONDS = { loading: 2, pressing: 5, idle: 60 };
const STORAGE = {
  full: "▲ Память планшета заполнена: без сети записи не сохранятся",
  refused: "▲ Браузер не даёт хранить данные: без сети записи не сохранятся",
};
let last = {};
let low = false;
let prompted = 0;
let timer;

function show(state, tone, ...words) {
  bar.dataset.state = state;
  bar.className = `offline-status ${tone}`;
  bar.textContent = words.filter(Boolean).join(" · ");
  for (const reason of document.querySelectorAll("[data-off]")) reason.hidden = reason.dataset.off !== state;
}

function describe({ down, expired, storage, checked_at: checked, zone, unsent, notices, charts_left: left }) {
  const waiting = unsent > 0 && `не отправлено: ${unsent}`;
  const remarks = [waiting, notices > 0 && `замечаний: ${notices}`, low && "мало памяти"].filter(Boolean);
  if (storage) return show(storage, "danger", STORAGE[storage], waiting);
  if (!checked) return show("loading", down ? "warn" : "", down ? "○ Нет связи, копия для работы без сети не загружена" : "Загружается копия для работы без сети…", ...remarks);
  const copy = `копия от ${new Date(checked).toLocaleString("ru", { timeZone: zone, day: "2-digit", month: "2-digit", hour: "2-digit", minute: "2-digit" })}`;
  if (down) return show("down", "warn", "○ Нет связи, можно работать", ...remarks, copy);
  if (expired) return show("expired", "warn", "▲ Вход истёк: коснитесь, чтобы войти", ...remarks);
  return show(left ? "charts" : "ready", remarks.length ? "warn" : "", "✓ Готов к работе без сети", ...remarks, left ? "загружаются блок-схемы" : copy);
}

function schedule() {
  const pace = last.down || last.unsent || last.storage || last.expired ? "pressing" : !last.checked_at || last.charts_left ? "loading" : "idle";
  clearTimeout(timer);
  timer = setTimeout(prompt, prompted + SECONDS[pace] * 1000 - performance.now());
}

async function prompt() {
  prompted = performance.now();
  schedule();
  if (document.hidden && !last.unsent) return;
  const { quota, usage } = await navigator.storage?.estimate?.().catch(() => null) ?? {};
  low = quota - usage < LOW_BYTES;
  (await navigator.serviceWorker.ready).active.postMessage("sync");
}

function hear({ data: status }) {
  const mine = status.user === Number(document.body.dataset.user);
  last = mine ? status : { down: status.down, storage: status.storage };
  describe(last);
  schedule();
}

async function install() {
  if (!isSecureContext) return show("insecure", "", "Без сети не работает: нужен HTTPS");
  if (!navigator.serviceWorker) return show("unsupported", "warn", "▲ В этом окне браузера работа без сети недоступна");
  navigator.serviceWorker.onmessage = hear;
  addEventListener("online", prompt);
  addEventListener("offline", prompt);
  document.addEventListener("visibilitychange", prompt);
  prompt();
  try {
    const { installing, active } = await navigator.serviceWorker.register("/sw.js", { type: "module" });
    installing?.addEventListener("statechange", () => {
      if (installing.state === "redundant" && !active) show("broken", "danger", "▲ Работа без сети не установилась: нет места или связи");
    });
    // Otherwise a browser short of space may clear the outbox.
    navigator.storage?.persist?.().catch(() => {});
  } catch {
    if (!navigator.serviceWorker.controller) show("blocked", "danger", "▲ Браузер не разрешил работу без сети");
  }
}

document.querySelector("form[action='/logout']")?.addEventListener("submit", (event) => {
  const warning = last.unsent ? `Не отправлено записей: ${last.unsent}. Они останутся на планшете и уйдут, когда вы снова войдёте. ` : "";
  if ((warning || last.down) && !confirm(`${warning}Без связи войти будет нельзя. Выйти?`)) event.preventDefault();
});
install();
