from playwright.sync_api import expect
from sqlalchemy import delete

from app.accounts.models import Credential


def stored(api):
    [incident] = api.get("/api/v1/incidents").json()
    [run] = incident["runs"]
    return incident, api.get(f"/api/v1/runs/{run}").json()["events"]


def test_from_sign_in_to_a_saved_cause_through_every_mishap(tablet, server, api):
    page = tablet.page
    page.clock.install()
    tablet.inspect("sign-in")
    tablet.sign_in()
    tablet.sees("Что отказало?")
    tablet.inspect("start")
    tablet.go("Стрелки", "что случилось?")
    tablet.inspect("symptoms")
    tablet.go("Стрелка потеряла контроль", "Исключите взрез")

    # The browser's Back, and the same symptom again.
    page.go_back()
    expect(page.get_by_text("Незаконченный поиск")).to_be_visible()
    page.get_by_role("button", name="Стрелка потеряла контроль").click()
    tablet.sees("Исключите взрез")

    tablet.go("Взреза нет", "Получите согласие")
    page.get_by_label("Кто дал согласие").fill("ДСП смены")
    tablet.inspect("gate")
    tablet.go("Согласие есть", "По какой схеме")

    # A bouncing finger: the second tap comes when the next step is already on the screen.
    # The page's clock stands still meanwhile, so the test does not depend on this machine's speed.
    page.get_by_role("button", name="Двухпроводная").click(trial=True)
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 5)
    tablet.go("Двухпроводная", "нейтральный якорь реле ОК")
    page.get_by_role("button", name="Притянут").first.tap(force=True)
    page.get_by_role("button", name="Отпущен").tap(force=True)
    page.clock.resume()
    assert len(stored(api)[1]) == 3

    # The product's own Back, and two taps at once.
    tablet.go("Притянут", "ПК для плюса")
    tablet.go("Назад", "нейтральный якорь реле ОК")
    page.get_by_role("button", name="Отпущен").dblclick()
    tablet.sees("постоянное напряжение на обмотке реле ОК")

    # A reload, then a dead server, with a reading and a note typed.
    page.get_by_label("Показание").fill("0,4")
    tablet.tap("Заметка")
    page.get_by_role("textbox", name="Заметка").fill("прибор Ц4380")
    page.reload()
    expect(page.get_by_label("Показание")).to_have_value("0,4")
    server.kill()
    tablet.tap("Ниже нормы")
    expect(page.locator("#alert")).to_contain_text("Нет связи")
    server.start()
    tablet.go("Ниже нормы", "питания контрольной цепи")
    expect(page.locator("#alert")).to_be_hidden()

    page.get_by_label("Показание").fill("0")
    tablet.tap("Пройдено")
    tablet.tap("Возможные причины")
    tablet.inspect("measure-unsourced")
    tablet.go("Ниже нормы", "Проверьте предохранитель")
    tablet.go("Перегорел", "Перегорел предохранитель контрольной цепи")
    tablet.inspect("cause")

    tablet.go("Схема алгоритма", "контрольная цепь")
    expect(page.get_by_text("верно найдено")).to_be_visible(timeout=60_000)
    tablet.inspect("flowchart")
    page.go_back()
    tablet.tap("Устранено, проверка прошла")
    tablet.go("Открыть запись об отказе", "Стрелка потеряла контроль")
    page.get_by_label("Станция или перегон").fill("Учебная")
    tablet.inspect("incident")
    tablet.tap("Сохранить")
    tablet.go("Журнал отказов", "Журнал отказов")
    tablet.inspect("incidents")

    incident, events = stored(api)
    assert (incident["station"], incident["cause"]) == (
        "Учебная",
        "Перегорел предохранитель контрольной цепи",
    )
    assert [event["option"] for event in events] == (
        ["granted", "granted", "two-wire", "up", "back", "down", "low", "low", "blown", "fixed"]
    )
    assert [(e["reading"], e["note"]) for e in events if e["note"]] == [
        (None, "ДСП смены"),
        ("0,4", "прибор Ц4380"),
    ]


def test_a_reading_is_drawn_questioned_and_kept_through_a_lost_reply_and_an_expired_login(
    tablet, database, program_of
):
    page = tablet.page
    tablet.sign_in()
    tablet.tap("Автоблокировка")
    tablet.go("Перегон ложно занят на обеих", "напряжение К–ОК")
    reading = page.get_by_label("Показание, В")

    reading.fill("42 А")
    reading.press("Enter")
    expect(page.locator("#problem")).to_contain_text("это ток")
    expect(reading).to_have_value("42 А")
    reading.fill("4250")
    tablet.tap("Принять")
    expect(page.locator("#problem")).to_contain_text("проверьте предел измерения")
    tablet.inspect("questioned")

    reading.fill("42,5")
    with database.write() as session:
        session.execute(delete(Credential))
    tablet.tap("Принять")
    tablet.sees("Вход")
    tablet.sign_in()
    expect(page.get_by_role("img", name="показание 42,5 В")).to_be_visible()
    tablet.inspect("measure")

    def lose_the_reply(route):
        route.fetch()
        route.abort()

    page.route(page.url, lose_the_reply, times=1)
    tablet.tap("Принять")
    expect(page.locator("#alert")).to_be_visible()
    tablet.go("Принять", "Получите согласие")
    tablet.go("Разрешение получено", "Изымите дужки")
    tablet.go("Прервать поиск", "Вставьте дужки")
    tablet.inspect("undo")
    tablet.go("Всё на месте", "Поиск прерван")
    assert [event["option"] for event in stored(program_of("mechanic"))[1]] == [
        "low",
        "granted",
        "abandon",
        "done",
    ]


def test_the_flowchart_zooms_and_prints_and_the_other_pages_are_accessible_in_the_dark(tablet):
    page = tablet.page
    page.emulate_media(color_scheme="dark")
    tablet.sign_in("admin")
    tablet.go("Профиль", "admin")
    tablet.inspect("account")
    tablet.go("Пользователи", "Пользователи")
    tablet.inspect("users")
    tablet.go("Справочник", "Справочник")
    tablet.go("Алгоритмы", "Алгоритмы")
    page.get_by_role("searchbox").fill("четырёхпроводная")
    tablet.inspect("graphs")
    page.locator("a[href='/graphs/direction-4-wire']").first.click()
    tablet.sees("четырёхпроводная")

    def width():
        return page.locator(".chart svg").bounding_box()["width"]

    tablet.tap("Целиком")
    fitted = width()
    assert fitted <= page.viewport_size["width"]
    page.get_by_label("Увеличить").click()
    assert width() > 1.3 * fitted
    tablet.inspect("whole-flowchart")
    page.emulate_media(media="print")
    assert width() <= page.viewport_size["width"]
    expect(page.get_by_role("button", name="Печать")).to_be_hidden()
