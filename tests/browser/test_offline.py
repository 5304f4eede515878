"""With a real service worker and IndexedDB. tests/offline has the finer cases, which need no browser."""

import re
import sys
import time
from base64 import b64encode
from contextlib import ExitStack
from datetime import UTC, datetime, timedelta
from hashlib import sha256

import pytest
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat
from playwright.sync_api import expect
from sqlalchemy import delete

from app.accounts.models import Credential
from app.incidents.models import Attachment, Incident
from app.reports.models import Answer
from tests.authoring.desk import Editor
from tests.browser.offline_rig import Network, OfflineTablet
from tests.offline.node import OpenRun
from tests.offline.test_hazards import OPTIONS, notes, options, rows, trails
from tests.support import edited_content, photo, serving

NAME = "prozvonka.internal"
# `prozvonka`, with the content of the folder that its first argument names, and a word changed.
UPGRADED = """import sys, pathlib, app.resources
app.resources.ALGORITHMS = pathlib.Path(sys.argv.pop(1))
import app.cli, app.incidents.models
app.incidents.models.STATES["working"] = "Ищут"
app.cli.main()"""
NEW_WORKER = """async () => {
  const registration = await (await navigator.serviceWorker.ready).update();
  while (registration.installing || registration.waiting) await new Promise((go) => setTimeout(go, 100));
}"""
FILL_STORAGE = """async () => {
  const { Store } = await import("/static/offline/store.js");
  const store = new Store();
  const noise = (size) => Uint8Array.from({ length: size }, () => Math.random() * 256);
  for (let size = 2 ** 21, key = 0; size > 16;) {
    await store.write([["files", key++, noise(size)]]).catch(() => { size /= 4; });
  }
}"""


@pytest.fixture
def tablet_at(chromium, tmp_path):
    made = []

    def make(port, **options):
        made.append(OfflineTablet(chromium, tmp_path / f"profile-{len(made)}", Network(port), **options))
        return made[-1]

    yield make
    for tablet in made:
        tablet.context.close()
        tablet.network.close()
    assert [problem for tablet in made for problem in tablet.problems] == []


@pytest.fixture
def ready(tablet_at, server):
    return tablet_at(server.port).prepare()


def until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def begin(tablet, library):
    symptom = library.book.graphs["direction-4-wire"].entries[0].text
    tablet.page.get_by_label("Поиск", exact=True).fill(f"четырёхпроводная {symptom}")
    tablet.page.locator("#results form:has([value=direction-4-wire]) [value='0']").click()
    expect(tablet.page.get_by_placeholder("Показание")).to_be_visible()


def choose(tablet, *options):
    for option in options:
        form = tablet.page.locator("#step [name=id]").input_value()
        if option[0].isdigit():
            tablet.page.get_by_placeholder("Показание").fill(option)
            tablet.tap("Принять")
        else:
            tablet.page.locator(f"[name=option][value={option}]").click()
        expect(tablet.page.locator("#step [name=id]")).not_to_have_value(form)


def test_a_run_cut_off_in_mid_step_is_finished_after_a_restart_and_arrives_whole(
    ready, library, api, database
):
    tablet, page = ready, ready.page
    assert (
        page.context.new_cdp_session(page).send("Page.getInstallabilityErrors")["installabilityErrors"] == []
    )
    tablet.says("копия от")
    tablet.inspect("offline-ready")
    begin(tablet, library)
    page.get_by_placeholder("Показание").fill("7")
    tablet.network.state = "down"
    page.get_by_placeholder("Показание").fill("75")
    expect(page.locator("#preview")).to_contain_text("В норме")
    choose(tablet, "75 В")
    tablet.says("не отправлено: 1")
    expect(page.locator("#alert")).to_be_hidden()
    tablet.inspect("offline-step")

    tablet.restart()
    page = tablet.page
    tablet.says("не отправлено: 1")
    page.locator(".resume a").click()
    choose(tablet, "present", "granted")
    tablet.tap("Схема алгоритма")
    expect(page.locator(".box.current")).to_contain_text("Причина")
    tablet.inspect("offline-flowchart")
    page.go_back()
    choose(tablet, "fixed")
    tablet.tap("Открыть запись об отказе")
    page.get_by_label("Станция или перегон").fill("Учебная")
    tablet.tap("Сохранить")
    expect(page.locator("main > p").nth(1)).to_contain_text("Учебная")
    page.locator("[type=file]").set_input_files(
        {"name": "статив.jpg", "mimeType": "image/jpeg", "buffer": photo(600, 400)}
    )
    page.wait_for_function("() => document.querySelector('#files img')?.naturalWidth === 600")
    page.get_by_label("Новая заметка").fill("Заменено реле")
    tablet.tap("Добавить заметку")
    expect(page.locator("#notes p")).to_have_text("Заменено реле")
    tablet.inspect("offline-incident")
    tablet.go("Составить отчёт", "Отчёт о расследовании")
    page.locator("#form-general summary").first.click()
    page.locator("#item-general_album [name=text]").fill("АБ-2")
    expect(page.locator("#item-general_album")).to_contain_text("Сохранено")
    tablet.inspect("offline-report")
    tablet.go("Тренажёр", "Нет связи с сервером")
    tablet.inspect("offline-needs-server")
    tablet.go("не отправлено: 9", "Работа без сети")
    tablet.inspect("offline-outbox")
    assert options(api) == [[]]

    tablet.network.state = "up"  # and nobody touches the tablet
    tablet.has_sent_all()
    [incident] = api.get("/api/v1/incidents").json()
    assert (incident["station"], incident["state"]) == ("Учебная", "investigating")
    assert "в релейной станции приёма" in incident["cause"] and options(api) == [OPTIONS]
    assert (notes(database), rows(database, Attachment.name)) == (["Заменено реле"], ["статив.jpg"])
    assert rows(database, Answer.value) == [{"text": "АБ-2"}]


def test_a_lost_reply_a_silent_network_and_a_wrong_clock(ready, library, api):
    began = datetime.now(UTC)
    ready.network.state = "deaf"
    begin(ready, library)
    choose(ready, "75")
    assert ready.network.lost and len(trails(api)) == 1
    ready.reconnect()
    ready.has_sent_all()

    ready.in_worker("() => { const { now } = Date; Date.now = () => now() - 400 * 86_400_000; }")
    ready.network.state = "silent"
    choose(ready, "present", "granted", "fixed")
    ready.says("не отправлено: 3")
    ready.reconnect()
    ready.has_sent_all()
    assert options(api) == [OPTIONS]
    last = trails(api)[0][-1]
    assert began < datetime.fromisoformat(last["at"]) <= datetime.fromisoformat(last["received_at"])
    assert round((began - datetime.fromisoformat(last["tablet_at"])) / timedelta(days=1)) == 400


def test_a_steps_photo_is_held_and_background_sync_sends_with_no_page_open(
    tablet_at, server, mechanic, supervisor, api
):
    draft = Editor.copy(mechanic, "points-9-wire")
    draft.edit("complaint", files={"file": ("схема.jpg", photo(600, 400))}).publish(supervisor)
    url = OpenRun.start(mechanic, "points-9-wire").answer("granted").url
    tablet = tablet_at(server.port).prepare()
    page, registrations = tablet.page, []
    until(lambda: page.evaluate("async () => (await (await caches.open('drawings')).keys()).length"))
    tablet.network.state = "down"
    page.goto(url)
    choose(tablet, "granted")
    page.wait_for_function("() => document.querySelector('.drawing img')?.naturalWidth === 600")
    tablet.says("не отправлено: 1")

    devtools = tablet.context.new_cdp_session(page)
    devtools.on("ServiceWorker.workerRegistrationUpdated", lambda e: registrations.extend(e["registrations"]))
    devtools.send("ServiceWorker.enable")
    until(lambda: page.evaluate("1") and registrations)
    page.goto("about:blank")
    tablet.network.state = "up"
    # The browser's own next try would come in five minutes.
    event = {"origin": tablet.url, "tag": "outbox", "lastChance": False}
    devtools.send(
        "ServiceWorker.dispatchSyncEvent", event | {"registrationId": registrations[0]["registrationId"]}
    )
    until(lambda: options(api) == [["granted", "granted"]])


def test_an_expired_login_and_a_second_person(ready, library, program_of, database):
    begin(ready, library)
    with database.write() as session:
        session.execute(delete(Credential))
    ready.page.get_by_placeholder("Показание").fill("75")
    expect(ready.page.locator("#preview")).to_contain_text("В норме")
    choose(ready, "75", "present")
    ready.says("Вход истёк: коснитесь, чтобы войти · не отправлено: 2")
    ready.go("Вход истёк", "Вход")
    ready.sign_in("colleague")
    ready.has_sent_all()
    ready.network.state = "down"
    ready.page.goto("/incidents")
    ready.page.locator("main .choice").click()
    expect(ready.page.locator(".trail").first).to_have_text("Пока ничего.")
    assert options(api := program_of("mechanic")) == [[]]

    ready.page.once("dialog", lambda dialog: dialog.accept())
    ready.tap("Профиль")
    ready.go("Выйти", "Нет связи с сервером")
    ready.network.state = "up"
    ready.go("Попробовать снова", "Вход")
    ready.sign_in()
    ready.has_sent_all()
    assert options(api) == [["ok", "present"]]


def test_an_upgrade_while_two_tablets_lead_one_run(
    ready, tablet_at, server, library, api, data_dir, tmp_path
):
    begin(ready, library)
    other = tablet_at(server.port, size="landscape").prepare()
    ready.network.state = other.network.state = "down"
    other.page.goto(ready.page.url.removeprefix(ready.url))
    choose(other, "5")
    choose(ready, "75")

    def narrow(norms):
        next(norm for norm in norms if norm["id"] == "direction.loaded")["low"] = 80

    command = [sys.executable, "-c", UPGRADED, edited_content(tmp_path, "norms/block.yaml", narrow)]
    server.kill()
    server.running.enter_context(serving(data_dir, port=server.port, command=command))
    for tablet in (ready, other):
        tablet.reconnect()
        tablet.has_sent_all()
    choose(ready, "present")
    choose(other, "back")
    assert options(api) == [["ok", "present"], ["low", "back"]]
    other.go("замечаний: 1", "Работа без сети")
    other.inspect("offline-two-trails")

    other.tap("Связаться с сервером сейчас")
    other.says("копия от")
    other.page.evaluate(NEW_WORKER)
    other.network.state = "down"
    other.page.goto("/incidents")
    expect(other.page.locator("main .choice")).to_contain_text("Ищут")
    other.page.goto("/norms?show=direction.loaded")
    expect(other.page.locator("[id='direction.loaded']")).to_contain_text("от 80 до 90 В")


def test_full_or_refused_storage_warns_at_once(tablet_at, server, library, api):
    ready = tablet_at(server.port)
    page, devtools = ready.page, ready.context.new_cdp_session(ready.page)
    # Before the first write: the browser remembers how much room it has.
    devtools.send("Storage.overrideQuotaForOrigin", {"origin": ready.url, "quotaSize": 12 * 2**20})
    begin(ready.prepare(), library)
    ready.says("копия от")
    page.evaluate(FILL_STORAGE)
    ready.network.state = "down"
    page.get_by_placeholder("Показание").fill("75")
    ready.tap("Принять")
    expect(page.locator("#alert")).to_contain_text("Не сохранено: память планшета заполнена")
    expect(page.get_by_placeholder("Показание")).to_have_value("75")
    ready.says("Память планшета заполнена")
    ready.inspect("offline-full")
    devtools.send("Storage.overrideQuotaForOrigin", {"origin": ready.url})
    choose(ready, "75")
    ready.reconnect()
    ready.has_sent_all()

    ready.in_worker(
        "() => { IDBDatabase.prototype.transaction = () => { throw new DOMException('Denied'); }; }"
    )
    page.reload()
    ready.says("Браузер не даёт хранить данные")
    choose(ready, "present")
    assert options(api) == [["ok", "present"]]


def test_under_a_lan_name_offline_needs_https_and_plain_http_says_why(
    tablet_at, server, data_dir, library, database
):
    mapped = f"--host-resolver-rules=MAP {NAME} 127.0.0.1"
    plain = tablet_at(server.port, origin=f"http://{NAME}", flags=[mapped])
    plain.sign_in()
    plain.says("нужен HTTPS")
    plain.page.wait_for_load_state()  # or the words are typed before htmx listens
    begin(plain, library)
    choose(plain, "75")
    plain.go("Без сети не работает: нужен HTTPS", "Работа без сети")
    expect(plain.page.get_by_text("Страница открыта по HTTP")).to_be_visible()
    plain.inspect("offline-plain-http")
    server.kill()

    with ExitStack() as stack:
        secure = stack.enter_context(serving(data_dir, "--https", "--name", NAME))
        # Stands for installing the site's authority: this one key is trusted, and no other error is let by.
        certificate = x509.load_pem_x509_certificate(next(data_dir.rglob("server.pem")).read_bytes())
        key = certificate.public_key().public_bytes(Encoding.DER, PublicFormat.SubjectPublicKeyInfo)
        trusted = f"--ignore-certificate-errors-spki-list={b64encode(sha256(key).digest()).decode()}"
        port = re.search(r":(\d+)", secure.url)[1]
        tablet = tablet_at(port, origin=f"https://{NAME}", flags=[mapped, trusted]).prepare()
        tablet.network.state = "down"
        tablet.restart("/incidents/new")
        tablet.page.get_by_label("Что случилось").fill("Погас светофор")
        tablet.go("Записать", "Погас светофор")
        tablet.reconnect()
        tablet.has_sent_all()
    assert sorted(rows(database, Incident.number, Incident.summary))[1] == (2, "Погас светофор")
