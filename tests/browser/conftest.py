import os
from contextlib import ExitStack
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright

from benchmarks import warm
from tests.support import CACHE, PASSWORD, browser

SIZES = {"portrait": {"width": 800, "height": 1280}, "landscape": {"width": 1280, "height": 800}}
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
SMALL_TARGETS = """
[...document.querySelectorAll('button, .button, .choice, summary, select, nav a, [role=button]')]
  .filter(e => e.checkVisibility())
  .filter(e => Math.min(e.getBoundingClientRect().width, e.getBoundingClientRect().height) < 47.5)
  .map(e => e.outerHTML.slice(0, 80))"""

expect.set_options(timeout=15_000)


@pytest.fixture(scope="module")
def chromium():
    path = browser()
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


class Server:
    def __init__(self, data_dir):
        self.data_dir, self.port, self.running = data_dir, 0, ExitStack()
        self.start()

    def start(self):
        self.port = self.running.enter_context(warm.server(str(self.data_dir), "", self.port, str(CACHE)))
        self.url = f"http://127.0.0.1:{self.port}"

    def kill(self):
        self.running.close()


@pytest.fixture
def server(data_dir):
    server = Server(data_dir)
    yield server
    server.kill()


class Tablet:
    def __init__(self, page, name):
        self.page, self.name = page, name

    def sign_in(self, login="mechanic"):
        self.page.get_by_label("Логин").fill(login)
        self.page.get_by_label("Пароль").fill(PASSWORD)
        self.tap("Войти")

    def tap(self, words):
        self.page.locator("a, button, summary").filter(has_text=words, visible=True).first.click()

    def sees(self, words):
        expect(self.page.locator("h1")).to_contain_text(words)

    def go(self, words, then):
        self.tap(words)
        self.sees(then)

    def inspect(self, name):
        """Hold the page to the accessibility rules, and keep its picture if SCREENSHOTS names a folder."""
        # Contrast is most of axe's time, and the colours are the same on all pages.
        contrast = bool(os.environ.get("SCREENSHOTS")) or name in ("start", "measure", "account", "practice")
        options = {"resultTypes": ["violations"], "rules": {"color-contrast": {"enabled": contrast}}}
        violations = Axe().run(self.page, options=options).response["violations"]
        serious = [
            (v["id"], v["nodes"][0]["html"]) for v in violations if v["impact"] in ("serious", "critical")
        ]
        assert serious == [], name
        assert self.page.evaluate("document.documentElement.scrollWidth <= innerWidth"), name
        assert self.page.evaluate(SMALL_TARGETS) == [], name
        if folder := os.environ.get("SCREENSHOTS"):
            self.page.screenshot(path=Path(folder) / f"{name}-{self.name}.png")


def pytest_generate_tests(metafunc):
    """Each test gets one orientation, or both when screenshots are taken."""
    chosen = any("tablet" in mark.args[0] for mark in metafunc.definition.iter_markers("parametrize"))
    if "tablet" in metafunc.fixturenames and not chosen:
        one = list(SIZES)[len(metafunc.function.__name__) % 2]
        metafunc.parametrize("tablet", list(SIZES) if os.environ.get("SCREENSHOTS") else [one], indirect=True)


@pytest.fixture
def tablet(request, chromium, server):
    """With no service worker, as over plain HTTP. test_offline.py has tablets with one."""
    context = chromium.new_context(
        viewport=SIZES[request.param], base_url=server.url, locale="ru-RU", has_touch=True
    )
    context.add_init_script("Object.defineProperty(window, 'isSecureContext', { value: false })")
    page = context.new_page()
    problems = []
    page.on("pageerror", lambda error: problems.append(str(error)))
    page.on("console", lambda line: problems.append(line.text) if "Content Security" in line.text else None)
    page.on("request", lambda sent: None if sent.url.startswith(server.url) else problems.append(sent.url))
    page.goto("/")
    yield Tablet(page, request.param)
    context.close()
    assert problems == []
