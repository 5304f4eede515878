from playwright.sync_api import expect

from tests.training.test_practice import seed_for


def test_a_hidden_fault_is_found_with_the_meter(tablet, server, circuit, api):
    page = tablet.page

    def press(name):
        button = page.locator("#bench").get_by_role("button", name=name, exact=True)
        button.click()
        expect(button).to_have_attribute("aria-pressed", "true")

    def measure(point):
        press(point)
        press("Минус контрольной батареи")
        return page.locator("[data-reading=now]").inner_text()

    def enter(reading, then):
        page.get_by_label("Показание, В").fill(reading)
        tablet.go("Принять", then)

    tablet.sign_in()
    tablet.go("Тренажёр", "Тренажёр")
    page.get_by_label("Номер задачи").fill(str(seed_for(circuit, "sp-front.open")))
    tablet.inspect("practice-lobby")
    tablet.go("Начать", "Что сообщил ДСП")
    tablet.go("Не переводится", "секция свободна")
    tablet.go("Свободна и не замкнута", "Исключите взрез")
    page.get_by_label("Осмотреть").select_option(label="Стрелочный перевод")
    expect(page.locator(".seen")).to_contain_text("остряки не пошли")
    tablet.go("Взреза нет", "Получите согласие")
    tablet.go("Согласие есть", "По какой схеме")
    tablet.go("Двухпроводная", "амперметром")
    press("Рукоятка +")
    press("Рукоятка −")
    expect(page.locator(".trace")).to_contain_text("Двигатель не работал. Контроль не пропадал.")
    tablet.go("Тока нет", "Пропадает ли")
    tablet.go("горит не мигая", "оставить рукоятку")
    tablet.go("Сделано", "пусковой обмотки НПС")

    reading = measure("Вход обмотки НПС")
    page.get_by_label("Показание, В").fill("24")
    tablet.tap("Принять")
    expect(page.locator("#problem")).to_contain_text("На модели здесь другое показание")
    tablet.inspect("practice-differs")
    server.kill()
    server.start()
    page.reload()
    expect(page.locator("[data-reading=now]")).to_have_text(reading)
    enter(reading, "выходом предохранителя")

    reading = measure("После предохранителя пусковой цепи")
    page.get_by_label("Показание, В").fill(reading)
    expect(page.locator("#preview")).to_contain_text("В норме")
    page.evaluate("scrollTo(0, 0)")
    tablet.inspect("practice")
    enter(reading, "выходом контакта СП")
    enter(measure("После контакта СП"), "не проходит через контакт СП")

    tablet.tap("Выполнить ремонт")
    expect(page.locator(".lamp.minus")).to_contain_class("lit")
    press("Рукоятка +")
    expect(page.locator(".lamp.plus")).to_contain_class("lit")
    tablet.tap("Устранено")
    expect(page.locator("#debrief")).to_contain_text("Отказ найден")
    tablet.inspect("practice-debrief")
    assert api.get("/api/v1/incidents").json() == []
