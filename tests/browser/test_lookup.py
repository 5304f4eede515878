from playwright.sync_api import expect


def test_from_the_duty_officers_words_to_the_first_check(tablet):
    page = tablet.page
    tablet.sign_in()
    box = page.get_by_role("searchbox")
    box.fill("щщщщ")
    expect(page.get_by_text("ничего не нашлось")).to_be_visible()
    expect(page.get_by_role("link", name="Стрелки")).to_be_visible()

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
