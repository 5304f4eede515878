from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from app.graphs.walker import labels
from app.training.evidence import MODES
from tests.training.trainee import PARTS, moves_to_the_cause, seed_for

SIZES = ["portrait", "landscape"]


@contextmanager
def swap(page, part):
    page.locator(part).evaluate("part => part.dataset.old = 1")
    yield
    expect(page.locator("[data-old]")).to_have_count(0)


def press(page, name):
    with swap(page, "#bench"):
        page.locator("#bench").get_by_role("button", name=name, exact=True).first.click()


def pick(page, name, value):
    with swap(page, "#bench"):
        page.locator(f"#{name}").select_option(value)


def measure(page, circuit, mode, *nets):
    press(page, MODES[mode])
    for net in nets:
        sheets = (sheet.title for sheet in circuit.sheets.values())
        while not page.locator(f"#point-{net}").count():
            press(page, next(sheets))
        with swap(page, "#bench"):
            page.locator(f"#point-{net}").click()


def begin(tablet, topic, seed, mode):
    tablet.sign_in()
    tablet.go("Тренажёр", "Тренажёр")
    tablet.page.locator("[name=topic]").select_option(topic)
    tablet.page.get_by_label("Номер задачи").fill(str(seed))
    tablet.tap(mode)
    expect(tablet.page.locator("#bench")).to_be_visible()


@pytest.mark.parametrize(
    ("topic", "tablet"), [(t, SIZES[k % 2]) for k, t in enumerate(PARTS)], indirect=["tablet"]
)
def test_a_fault_in_each_part_is_found_by_the_graph(tablet, library, topic):
    page, circuit, seed = tablet.page, library.circuits[topic], 5
    begin(tablet, topic, seed, "По алгоритму")
    moves = moves_to_the_cause(library, circuit, seed)
    for move in moves:
        if move.leads:
            measure(page, circuit, *move.leads)
        elif move.gauge:
            pick(page, "gauge", move.gauge)
        if move is moves[-1]:
            tablet.inspect(f"practice-{topic}")
        if move.step.norm:
            shown = page.evaluate(
                "[...document.querySelectorAll('[data-reading]')].map(e => [e.dataset.reading, e.innerText])"
            )
            page.locator("[name=reading]").fill(move.reading(dict(shown)))
        with swap(page, "#run"):
            name = "Принять" if move.step.norm else labels(move.step.node)[move.option]
            page.locator("#step").get_by_role("button", name=name, exact=True).click()
        if page.get_by_text("проверьте предел измерения").count():
            with swap(page, "#run"):
                tablet.tap("Показание верное")
        expect(page.locator("#problem")).to_have_count(0)
    with swap(page, "#bench"):
        tablet.tap("Выполнить ремонт")
    with swap(page, "#run"):
        tablet.tap("Устранено")
    while page.get_by_role("button", name="Всё на месте").count():
        with swap(page, "#run"):
            tablet.tap("Всё на месте")
    tablet.sees("Отказ найден")


def test_a_free_search_from_the_panel_survives_a_restart(tablet, server, circuit, api):
    page = tablet.page
    begin(tablet, circuit.id, seed_for(circuit, "sp-front.open"), "Свободный поиск")
    faulty = page.locator(".tabs button").last.inner_text().removeprefix("Схема: ")
    press(page, "Светофор Н: красный")
    press(page, "Задать")
    press(page, "Поезд с перегона")
    expect(page.get_by_role("button", name="Участок 3П: занят")).to_be_visible()
    press(page, "+3 мин 20 с")
    expect(page.get_by_role("button", name="Участок IП: занят")).to_be_visible()
    expect(page.get_by_text("Поезд идёт")).to_have_count(0)
    tablet.inspect("practice-panel")

    press(page, "В исходное")
    with swap(page, "#bench"):
        page.get_by_role("button", name=f"{faulty}:").click()
    press(page, f"Схема: {faulty}")
    with swap(page, "#task"):
        tablet.tap("Подсказка")
    expect(page.locator("#hint")).to_contain_text("Алгоритм советует")
    measure(page, circuit, "volts_dc", "start-fused", "m")
    reading = page.locator("[data-reading=now]").inner_text()
    server.kill()
    server.start()
    page.reload()
    expect(page.locator("[data-reading=now]")).to_have_text(reading)
    measure(page, circuit, "volts_dc", "start-free", "m")
    pick(page, "look", "sp")
    page.evaluate("scrollTo(0, 0)")
    tablet.inspect("practice")
    press(page, "Заменить или исправить")
    tablet.go("Доложить", "Отказ найден")
    expect(page.locator("#debrief")).to_contain_text("без согласия ДСП")
    tablet.inspect("practice-debrief")
    tablet.go("Другая задача", "Тренажёр")
    tablet.inspect("practice-lobby")
    assert api.get("/api/v1/incidents").json() == []


@pytest.mark.parametrize("tablet", ["portrait"], indirect=True)
def test_a_supervisor_sets_an_exam_and_reads_its_result(tablet):
    page = tablet.page
    tablet.sign_in("supervisor")
    tablet.go("Тренажёр", "Тренажёр")
    tablet.go("Экзамены", "Экзамены")
    page.get_by_label("supervisor").check()
    tablet.tap("Назначить")
    expect(page.get_by_text("Ещё не сданы")).to_be_visible()
    tablet.inspect("exams")
    tablet.go("Тренажёр", "Тренажёр")
    tablet.go("Экзамен:", "Найдите")
    page.once("dialog", lambda dialog: dialog.accept())
    tablet.go("Сдаться", "Отказ не найден")
    page.goto("/training/results")
    expect(page.get_by_role("cell", name="0 из 1")).to_be_visible()
    tablet.inspect("results")
    page.goto("/practice/dangerous")
    tablet.inspect("dangerous")
