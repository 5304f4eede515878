from playwright.sync_api import expect

from tests.browser.conftest import Tablet
from tests.support import photo

TITLE = "Девятипроводная схема управления стрелкой"
BEFORE, AFTER = "Когда пропал контроль?", "Спросите ДСП, когда пропал контроль."


def beside(tablet, server, login):
    """Another person, with a tablet of the same size."""
    browser, size = tablet.page.context.browser, tablet.page.viewport_size
    page = browser.new_context(viewport=size, base_url=server.url, locale="ru-RU", has_touch=True).new_page()
    page.add_init_script("Object.defineProperty(window, 'isSecureContext', { value: false })")
    page.goto("/")
    (other := Tablet(page, tablet.name)).sign_in(login)
    other.sees("Что отказало?")
    return other


def search(tablet, question):
    tablet.page.goto("/?q=девятипроводка")
    tablet.page.locator("#results button").filter(has_text="девятипроводной").first.click()
    tablet.sees("Исключите взрез")
    tablet.go("Взреза нет", "Получите согласие")
    tablet.go("Согласие есть", question)


def test_one_corrects_a_graph_another_approves_and_a_third_receives_it(tablet, server):
    third = beside(tablet, server, "colleague")
    search(third, BEFORE)
    older_run = third.page.url
    third.go("Сообщить об ошибке", "Сообщить об ошибке")
    third.page.get_by_label("Что не так").fill("Неясно, у кого это спрашивать.")
    third.go("Отправить руководителю", "Ошибка в алгоритме")

    page = tablet.page
    tablet.sign_in()
    tablet.sees("Что отказало?")
    page.goto("/graphs/points-9-wire")
    expect(page.locator(".provenance .tag")).to_have_text("Восстановлен")
    tablet.tap("Исправить")
    expect(page.locator("#panel h2")).to_have_text("Алгоритм в целом")
    tablet.inspect("editor-graph")

    def open_step(name, heading):
        page.locator(f".box[data-open={name}]").click()
        expect(page.locator("#panel h2")).to_contain_text(heading)

    open_step("complaint", "Шаг 2. Проверка")
    page.locator("[name=text]").fill(AFTER)
    page.get_by_label("Адреса выводов").fill("Статив 12, 41-3")
    page.locator("[type=file]").set_input_files(
        {"name": "схема.jpg", "mimeType": "image/jpeg", "buffer": photo(600, 400)}
    )
    expect(page.locator(".box.current")).to_contain_text("Спросите ДСП")
    expect(page.locator("#panel img")).to_be_visible()

    # The tap on another step saves what was typed. Removing the permission is caught at once, and undone.
    page.get_by_label("Ответ 1").fill("Сам, без перевода")
    open_step("permit", "Другой алгоритм")
    expect(page.locator("#picture")).to_contain_text("Сам, без перевода")
    tablet.tap("Удалить шаг")
    tablet.tap("Проверка нашла ошибки")
    page.locator("#findings button").filter(has_text="путь без разрешения").first.click()
    expect(page.locator("#panel .notice").first).to_contain_text("путь без разрешения")
    tablet.inspect("editor-findings")
    tablet.tap("Отменить")
    expect(page.locator("#findings")).to_contain_text("ошибок не нашла")

    open_step("coil", "Проверка")
    page.get_by_label("Если выполнить нельзя").select_option("+measure")
    expect(page.locator("#panel h2")).to_contain_text("Измерение")
    page.locator("[name=text]").fill("Измерьте напряжение на кроссе.")
    page.locator("[name=norm]").select_option("+")
    for label, text in {
        "Что измеряют": "Линия контроля",
        "Не менее": "20",
        "Из какого документа": "Пример",
    }.items():
        page.get_by_role("textbox", name=label).fill(text)
    page.locator("[name='to.low']").select_option("supply")
    tablet.tap("Сохранить")
    expect(page.locator("#findings")).to_contain_text("ошибок не нашла")
    tablet.inspect("editor-step")

    tablet.go("Пройти", "Исключите взрез")
    tablet.go("Взреза нет", "Получите согласие")
    tablet.go("Согласие есть", AFTER)
    tablet.inspect("editor-walk")
    tablet.go("К черновику", TITLE)
    tablet.tap("Итог и отправка")
    page.get_by_label("Что изменено").fill("Уточнено по схеме станции.")
    tablet.tap("Отправить на утверждение")
    expect(page.get_by_text("Черновик ждёт решения")).to_be_visible()

    second = beside(tablet, server, "supervisor")
    second.tap("Смена")
    second.go("Ждут утверждения: 1; замечаний: 1", "Местные алгоритмы")
    second.inspect("editor-desk")
    second.go(TITLE, TITLE)
    expect(second.page.locator("ins").filter(has_text="Спросите")).to_be_visible()
    expect(second.page.locator("#trial")).to_contain_text("нет модели")
    second.inspect("editor-review")
    second.tap("Утвердить и опубликовать")
    expect(second.page.get_by_text("Действует", exact=True)).to_be_visible()

    search(third, AFTER)
    expect(third.page.locator(".drawing")).to_contain_text("Статив 12, 41-3")
    expect(third.page.locator(".drawing img")).to_have_js_property("naturalWidth", 400)
    expect(third.page.locator(".basis")).to_contain_text("Автор: mechanic. Утверждение: supervisor")
    third.tap("Возможные причины")
    expect(third.page.locator("#causes")).to_contain_text("закрытых отказов нет")
    third.inspect("local-step")
    third.page.goto(older_run)
    third.sees(BEFORE)
    expect(third.page.locator(".basis")).to_contain_text("Шаг восстановлен")
    for other in (second, third):
        other.page.context.close()
