"""The tablet's own JavaScript, run under the Node that comes with Playwright and wired to a test client."""

import json
import re
import subprocess
from base64 import b64decode, b64encode
from pathlib import Path
from uuid import uuid4

import httpx2
import playwright

from app.offline import charts, copy
from app.offline.shell import shell
from tests.support import CACHE, HTMX, fields

NODE = next((Path(playwright.__file__).parent / "driver").glob("node*"))


class Node:
    def __init__(self):
        command = [NODE, "--no-warnings", "--max-old-space-size=512", Path(__file__).with_name("runner.js")]
        self.process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
        )
        self.tablets = {}
        self("shell", shell())

    def __call__(self, command, *values):
        message = {"command": command, "values": values}
        while True:
            print(json.dumps(message), file=self.process.stdin, flush=True)
            answer = json.loads(self.process.stdout.readline())
            if "fetch" not in answer:
                assert "error" not in answer, answer["error"]
                return answer["result"]
            message = {"reply": self.tablets[answer["fetch"].pop("name")].carry(**answer["fetch"])}

    def close(self):
        self.process.kill()
        self.process.communicate()


class Tablet:
    """Used like a test client, but every request goes through the service worker's code.

    `network` is "up", "down", "deaf" (the server acts, its reply is lost), "too large" (a proxy refuses),
    or a function that picks one.
    """

    def __init__(self, node, client):
        self.node, self.client, self.name, self.network = node, client, str(uuid4()), "up"
        self.csrf = client.headers.pop("X-CSRF-Token")
        node.tablets[self.name] = self
        self.restart()
        self.sync(content=True)

    def restart(self):
        self.node("boot", self.name)

    def sync(self, content=False):
        """`content` is True to check the copy too, or "if due"."""
        return self.node("sync", self.name, content)

    def reconnect(self):
        self.network = "up"
        return self.sync()

    def fetch_flowcharts(self, library):
        wanted = copy.of(library).charts
        while len(charts.ready(library.book, wanted, CACHE)) < len(wanted):
            with charts._busy:
                pass
        assert self.sync(content=True)["charts_left"] == 0

    def set(self, **state):
        self.node("set", self.name, state)

    @property
    def status(self):
        return self.node("status", self.name)

    @property
    def outbox(self):
        return self.node("stored", self.name, "outbox")

    def carry(self, method, url, headers, body):
        network = self.network(url) if callable(self.network) else self.network
        if network == "down":
            return None
        if network == "too large":
            return {"status": 413, "headers": {}, "body": ""}
        reply = self.client.request(method, url, headers=headers, content=b64decode(body))
        kept = {name: value for name, value in reply.headers.items() if name != "content-encoding"}
        carried = {"status": reply.status_code, "headers": kept, "body": b64encode(reply.content).decode()}
        return carried if network == "up" else None

    def request(self, method, path, headers=None, **options):
        token = {"X-CSRF-Token": self.csrf} if method == "POST" else {}
        request = httpx2.Request(
            method, f"http://testserver{path}", headers=token | (headers or {}), **options
        )
        kept = {
            name: value for name, value in request.headers.items() if name not in ("host", "content-length")
        }
        sent = {
            "url": str(request.url),
            "method": method,
            "headers": kept,
            "body": b64encode(request.read()).decode(),
        }
        reply = self.node("request", self.name, sent)
        if "location" in reply["headers"]:
            reply["headers"]["location"] = reply["headers"]["location"].removeprefix("http://testserver")
        return httpx2.Response(reply["status"], headers=reply["headers"], content=b64decode(reply["body"]))

    def get(self, path, **options):
        return self.request("GET", path, **options)

    def post(self, path, **options):
        return self.request("POST", path, **options)


class OpenRun:
    """A run's page, open in a tablet or in a plain client."""

    def __init__(self, client, url):
        self.client, self.url, self.id = client, url, url.rpartition("/")[2]
        self.html = client.get(url).text

    @classmethod
    def start(cls, client, graph="direction-4-wire", **form):
        return cls(
            client,
            client.post("/runs", data={"page": str(uuid4()), "graph": graph} | form).headers["location"],
        )

    @property
    def node(self):
        return fields(self.html)["node"]

    @property
    def incident(self):
        return re.search(r'href="(/incidents/[\w-]+)"', self.html)[1]

    @property
    def options(self):
        return re.findall(r'name="option" value="([^"]+)"', self.html)

    def send(self, **form):
        hidden = {name: value for name, value in fields(self.html).items() if name != "csrf"}
        action = re.search(r'id="step"[^>]* action="([^"]+)"', self.html)[1]
        reply = self.client.post(action, data=hidden | form, headers=HTMX)
        if 'id="step"' in reply.text:
            self.html = reply.text
        return reply

    def answer(self, *answers):
        """Each is an option, or a reading if it starts with a digit, or a reading and its verdict."""
        for answer in answers:
            parts = answer if isinstance(answer, tuple) else [answer]
            reply = self.send(**{"reading" if part[0].isdigit() else "option": part for part in parts})
            assert reply.status_code == 200, re.findall('id="problem">(.*)', reply.text) or reply.text
        return self
