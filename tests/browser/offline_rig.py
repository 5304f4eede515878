"""A browser with a profile that outlives it, and a network between it and the server that can be cut.

Playwright's own offline switch misses a service worker's requests at times, and cannot lose a reply.
"""

import socket
import threading
from contextlib import suppress

from playwright.sync_api import expect

from tests.browser.conftest import QUIET, SIZES, Tablet
from tests.support import browser

# What the console says of a cut network, a refusal and plain HTTP.
EXPECTED = ("Failed to load", "htmx:", "Response Status", "Cross-Origin-Opener-Policy")


class Network:
    """A TCP relay on loopback.

    `state` is "up"; "down", which refuses; "silent", which swallows; or "deaf", where a form reaches the
    server and its reply is lost.
    """

    def __init__(self, server_port):
        self.server_port, self.state, self.lost = server_port, "up", 0
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.port = self.listener.getsockname()[1]
        threading.Thread(target=self._accept, daemon=True).start()

    def close(self):
        _hang_up(self.listener)

    def _accept(self):
        with suppress(OSError):
            while True:
                threading.Thread(target=self._connect, args=self.listener.accept()[:1], daemon=True).start()

    def _connect(self, near):
        doomed = threading.Event()
        with suppress(OSError), near, socket.create_connection(("127.0.0.1", int(self.server_port))) as far:
            threading.Thread(target=self._carry_back, args=(far, near, doomed), daemon=True).start()
            while (data := near.recv(2**16)) and self.state != "down":
                if self.state == "deaf" and data.startswith(b"POST "):
                    doomed.set()
                if self.state != "silent":
                    far.sendall(data)
            _hang_up(near, far)

    def _carry_back(self, far, near, doomed):
        with suppress(OSError):
            while (data := far.recv(2**16)) and self.state != "down" and not doomed.is_set():
                near.sendall(data)
        self.lost += doomed.is_set()
        _hang_up(near)


def _hang_up(*sockets):
    for each in sockets:
        with suppress(OSError):
            each.shutdown(socket.SHUT_RDWR)


class OfflineTablet(Tablet):
    def __init__(self, chromium, profile, network, origin="http://127.0.0.1", flags=(), size="portrait"):
        self.browser_type, self.profile, self.network = chromium.browser_type, profile, network
        self.url, self.flags, self.name, self.problems = f"{origin}:{network.port}", flags, size, []
        self.open()

    def open(self, path="/"):
        self.context = self.browser_type.launch_persistent_context(
            self.profile,
            executable_path=browser(),
            args=[*QUIET, "--no-proxy-server", *self.flags],
            viewport=SIZES[self.name],
            base_url=self.url,
            locale="ru-RU",
            has_touch=True,
        )
        self.context.on("weberror", lambda error: self.problems.append(str(error.error)))
        self.context.on("console", self._heard)
        self.page = self.context.pages[0]
        self.page.goto(path)

    def _heard(self, line):
        if line.type == "error" and not any(words in line.text for words in EXPECTED):
            self.problems.append(line.text)

    def restart(self, path="/"):
        self.context.close()
        self.open(path)

    @property
    def bar(self):
        return self.page.locator("#offline-status")

    def says(self, words):
        expect(self.bar).to_contain_text(words, timeout=60_000)

    def prepare(self, login="mechanic"):
        self.sign_in(login)
        self.says("Готов к работе без сети")
        self.page.wait_for_function("() => navigator.serviceWorker.controller")
        return self

    def reconnect(self):
        self.network.state = "up"
        self.page.evaluate("dispatchEvent(new Event('online'))")

    def has_sent_all(self):
        self.says("Готов к работе без сети")
        expect(self.bar).not_to_contain_text("не отправлено", timeout=60_000)

    def in_worker(self, script):
        return self.context.service_workers[-1].evaluate(script)
