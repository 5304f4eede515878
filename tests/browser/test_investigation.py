import pypdf
from playwright.sync_api import expect

from tests.equipment.test_devices import REGISTER
from tests.reports.writer import Writer, squeezed
from tests.support import edit_incident, open_incident, photo


def switch_to(tablet, login):
    tablet.tap("Профиль")
    tablet.go("Выйти", "Вход")
    tablet.sign_in(login)
    tablet.sees("Что отказало?")


def choose_file(page, label, name, content):
    page.get_by_label(label).first.set_input_files(
        {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    )


def test_from_the_call_to_the_approved_pdf(tablet, tmp_path):
    page = tablet.page
    tablet.sign_in("supervisor")
    tablet.go("Реестр", "Реестр устройств")
    tablet.go("Загрузить из таблицы", "Загрузка реестра")
    choose_file(page, "Выбрать файл", "devices.csv", REGISTER.encode("cp1251"))
    expect(page.locator("#preview")).to_contain_text("Новых: 3")
    tablet.inspect("import")
    tablet.tap("Загрузить всё")
    expect(page.get_by_text("Таблица загружена")).to_be_visible()

    tablet.go("Отказы", "Журнал отказов")
    tablet.go("Записать отказ", "Новый отказ")
    page.get_by_label("Станция или перегон").fill("Учебная")
    page.get_by_label("Устройство").fill("стрелка 1/3")
    page.get_by_label("Что случилось").fill("Не идёт в минус")
    tablet.inspect("call")
    page.get_by_role("button", name="Записать").click()
    tablet.sees("Не идёт в минус")
    tablet.go("Смена", "Не устранено: 1")
    tablet.inspect("board")

    switch_to(tablet, "mechanic")
    page.goto("/devices/1")
    tablet.inspect("device")
    tablet.go("отказ № 1", "Не идёт в минус")
    tablet.go("Начать поиск", "Стрелки: что случилось?")
    tablet.go("Стрелка не переводится", "секция свободна")
    for answer, then in [
        ("Свободна и не замкнута", "Исключите взрез"),
        ("Взреза нет", "Получите согласие"),
        ("Согласие есть", "По какой схеме"),
        ("Двухпроводная", "амперметром"),
        ("Ток держится", "Двигатель вращается"),
        ("работает на фрикцию", "где остановились"),
        ("4 мм или больше", "ток двигателя"),
    ]:
        tablet.go(answer, then)
    page.get_by_label("Показание, А").fill("2,4")
    tablet.go("Принять", "Ток фрикции не соответствует")
    tablet.tap("Устранено")
    tablet.go("Открыть запись", "Не идёт в минус")
    (huge := tmp_path / "огромный.jpg").write_bytes(bytes(26 * 2**20))
    page.get_by_label("Добавить фото").first.set_input_files(huge)  # as bytes it would take many seconds
    expect(page.locator("#alert")).to_contain_text("25 МБ")
    choose_file(page, "Добавить фото", "фрикция.jpg", photo(1200, 800))
    expect(page.locator("#files img")).to_be_visible()
    tablet.inspect("incident-restored")

    tablet.go("Составить отчёт", "Отчёт о расследовании")
    tablet.tap("Отправить на проверку")
    expect(page.locator("#problem")).to_contain_text("Осталось пунктов")
    page.get_by_role("textbox", name="Тип электродвигателя").fill("МСП-0,25")
    expect(page.locator("#item-point-no-throw_motor-type")).to_contain_text("Сохранено")
    tablet.inspect("report")
    for key in ("excess-cause", "capacitors"):
        item = page.locator(f"#item-point-no-throw_{key}")
        item.get_by_role("checkbox").check()
        item.get_by_label("Почему не применимо").fill("нет такого")
    for form in ("point-no-throw", "general"):
        part = page.locator(f"#form-{form}")
        part.get_by_text("Пустые пункты").click()
        part.get_by_label("Причина", exact=True).fill("нет данных")
        with page.expect_navigation():
            part.get_by_role("button", name="Отметить").click()
    tablet.tap("Отправить на проверку")
    expect(page.locator("#report-state")).to_have_text("На проверке")
    report = page.url

    switch_to(tablet, "supervisor")
    tablet.go("Смена", "Не устранено: 0")
    tablet.go("Не идёт в минус", "Отчёт о расследовании")
    page.get_by_label("Замечания").fill("Укажите альбом")
    tablet.inspect("review")
    tablet.go("Вернуть с замечаниями", "Не устранено")

    switch_to(tablet, "mechanic")
    page.goto(report)
    expect(page.get_by_text("Укажите альбом")).to_be_visible()
    page.locator("#form-general").evaluate("fold => fold.open = true")
    page.locator("#item-general_album").get_by_role("checkbox").uncheck()
    page.get_by_role("textbox", name="Номер типового альбома").fill("ЭЦ-9")
    tablet.tap("Отправить на проверку")  # at once, before the field has saved itself
    expect(page.locator("#report-state")).to_have_text("На проверке")

    switch_to(tablet, "supervisor")
    page.goto(report)
    tablet.tap("Утвердить")
    expect(page.locator("#report-state")).to_have_text("Утверждён")
    with page.expect_download() as download:
        tablet.tap("Скачать PDF")
    pages = pypdf.PdfReader(download.value.path()).pages
    text = squeezed("".join(each.extract_text() for each in pages))
    for words in (
        "Утверждён",
        "ЭЦ-9",
        "МСП-0,25",
        "нет такого",
        "Норма от 2,8 до 3,2 А; факт 2,4 А — ниже нормы",
    ):
        assert squeezed(words) in text
    assert sum(len(each.images) for each in pages) == 1
    for name in ("charts", "handover", "devices/labels", "devices/edit"):
        page.goto(f"/{name}")
        tablet.inspect(name.replace("/", "-"))


def test_a_draft_survives_a_dead_server_and_a_second_writer(tablet, server, api, supervisor):
    page = tablet.page
    other = Writer(supervisor, open_incident(api)["id"])
    tablet.sign_in()
    tablet.sees("Что отказало?")
    page.goto(other.url)
    tablet.tap("Общие данные")
    album, item = (
        page.get_by_role("textbox", name="Номер типового альбома"),
        page.locator("#item-general_album"),
    )

    server.kill()
    album.fill("ЭЦ-9")
    expect(item.locator("form")).to_contain_class("unsaved")
    server.start()
    expect(item).to_contain_text("Сохранено")

    other.type("general.album", version=1, text="ЭЦ-12")
    album.fill("ЭЦ-9-01")
    expect(item).to_contain_text("«ЭЦ-12»")
    page.once("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(item).to_contain_text("«ЭЦ-12»")
    expect(album).to_have_value("ЭЦ-9-01")
    tablet.inspect("report-conflict")
    tablet.tap("Сохранить мой")
    expect(item).to_contain_text("✓ Сохранено")
    assert 'value="ЭЦ-9-01"' in other.field("general.album")


def test_an_incidents_forms_neither_lose_text_nor_bring_back_what_was_saved(tablet, api, supervisor):
    page = tablet.page
    tablet.sign_in()
    tablet.go("Записать отказ без поиска", "Новый отказ")
    page.get_by_label("Что случилось").fill("Нет контроля")
    page.reload()
    page.get_by_role("button", name="Записать").click()
    tablet.sees("Нет контроля")
    page.go_back()
    expect(page.get_by_label("Что случилось")).to_have_value("")
    page.go_forward()

    [incident] = api.get("/api/v1/incidents").json()
    page.get_by_label("Запись в ДУ-46").fill("Моя запись")
    page.get_by_label("Причина").fill("х")
    page.get_by_label("Причина").fill("")
    edit_incident(supervisor, incident, cause="Иней", du46="Чужая запись")
    tablet.tap("Прибыли")
    expect(page.get_by_role("button", name="Прибыли")).to_be_disabled()
    expect(page.get_by_label("Причина")).to_have_value("Иней")
    expect(page.get_by_label("Запись в ДУ-46")).to_have_value("Моя запись")
    tablet.tap("Сохранить")
    expect(page.get_by_text("Сейчас сохранено: Чужая запись")).to_be_visible()
    tablet.inspect("incident-conflict")
    with page.expect_navigation():
        tablet.tap("Сохранить")
    [saved] = api.get("/api/v1/incidents").json()
    assert (saved["du46"], saved["cause"]) == ("Моя запись", "Иней")
