from uuid import uuid4

from playwright.sync_api import expect

from app.accounts import users
from app.diagnosis import runs
from app.graphs.schema import Symptom


def test_from_the_duty_officers_words_to_the_first_check(tablet):
    page = tablet.page
    tablet.sign_in()
    box = page.get_by_role("searchbox")
    box.fill("щщщщ")
    expect(page.get_by_text("ничего не нашлось")).to_be_visible()
    expect(page.get_by_role("link", name="Стрелки").first).to_be_visible()

    box.fill("")
    box.press_sequentially("cnhtkrf gjnthzkf rjynh")  # «стрелка потеряла контр» in the Latin layout
    hit = page.locator("#results").get_by_role("button", name="Стрелка потеряла контроль без перевода")
    expect(hit).to_be_visible()
    tablet.inspect("search")
    hit.click()
    tablet.sees("Исключите взрез")
    page.go_back()
    expect(hit).to_be_visible()
    hit.click()

    tablet.go("Взреза нет", "Получите согласие")
    page.locator("h1 abbr", has_text="ДСП").click()
    expect(page.locator("#meaning")).to_have_text("ДСП — дежурный по станции")
    tablet.inspect("abbreviation")
    tablet.tap("Сокращения")
    expect(page.locator("#meaning")).to_be_hidden()


def test_the_reference_judges_a_reading_and_explains_a_name(tablet):
    page = tablet.page
    tablet.sign_in()
    tablet.go("Справочник", "Справочник")
    tablet.inspect("reference")
    tablet.go("Нормы", "Нормы")
    page.get_by_role("searchbox").fill("интервал кода")
    page.locator("[id='alsn.first-gap'] input").fill("200 мс")
    expect(page.get_by_text("Выше нормы")).to_be_visible()
    tablet.inspect("norms")

    page.goto("/abbreviations")
    page.get_by_role("searchbox").fill("нпс")
    expect(page.get_by_text("нейтральное пусковое").first).to_be_visible()
    expect(page.get_by_text("поездной диспетчер").first).to_be_hidden()
    tablet.inspect("abbreviations")
    for name in ("graphs", "coverage"):
        page.goto(f"/{name}")
        tablet.tap("Стрелки")
        expect(page.locator("a[href='/graphs/points-machine']").first).to_be_visible()
        tablet.inspect(name)


def open_step(tablet, database, library, having):
    """Begin a run at the first step that has this field."""
    graph, name, node = next(
        (graph, name, node)
        for graph in library.book.graphs.values()
        for name, node in graph.steps.items()
        if getattr(node, having, None) and node.kind != "escalate"
    )
    with database.write() as session:
        start = Symptom(text="Проба", start=name)
        state = runs.start(session, library, users.get(session, "mechanic"), uuid4(), graph.id, start)
    tablet.page.goto(state.url)
    return state, node


def test_a_step_has_its_timer_spares_and_calculator(tablet, database, library):
    page = tablet.page
    page.clock.install()
    tablet.sign_in()
    tablet.sees("Что отказало?")
    _, node = open_step(tablet, database, library, "wait_seconds")
    page.get_by_role("button", name="Запустить таймер").click(trial=True)
    began = page.evaluate("Date.now()") / 1000 + 5
    page.clock.pause_at(began)
    tablet.tap("Запустить таймер")
    page.clock.fast_forward((node.wait_seconds - 1) * 1000)
    page.reload()
    expect(page.get_by_role("timer")).to_have_text("00:01")
    page.clock.resume()
    expect(page.get_by_text("Время вышло")).to_be_visible()
    tablet.inspect("timer")

    _, node = open_step(tablet, database, library, "spares")
    expect(page.locator(".todo ul li")).to_have_text(node.spares)
    tablet.inspect("spares")

    state, node = open_step(tablet, database, library, "tool")
    page.locator(f"#step a[href$='{node.tool}?incident={state.run.incident_id}']").click()
    expect(page.locator("#step, [data-failed]")).to_have_count(0)


def test_an_alarm_is_decoded_and_leads_into_its_graph(tablet):
    page = tablet.page
    tablet.sign_in()
    tablet.go("Справочник", "Справочник")
    tablet.go("Алармы EBILock", "Алармы")
    page.get_by_label("Коды с АРМ ШН").fill("а1 50")
    tablet.tap("Расшифровать")
    expect(page.locator("h2")).to_contain_text("50, выход 1")
    tablet.inspect("alarms")
    tablet.tap("Искать отказ по шагам")
    expect(page.locator(".context")).to_contain_text("Аларм 50, выход 1")
