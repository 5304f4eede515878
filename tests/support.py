"""Helpers that several test folders share."""

import io
import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from html import unescape
from pathlib import Path
from uuid import uuid4

import pytest
import yaml
from PIL import Image

from app.content import built_in
from app.resources import ALGORITHMS

HTMX = {"HX-Request": "true"}
PASSWORD = "правильный пароль"
CACHE = Path(__file__).parents[1] / "build" / "cache"  # shared, or each server would lay out every flowchart
COMMAND = [os.environ.get("PROZVONKA_COMMAND") or str(Path(sys.executable).with_name("prozvonka"))]


def program(*names):
    """The path of a system program. Without it a user's test is skipped, and CI's fails."""
    for name in names:
        if path := shutil.which(name):
            return path
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"install {names[0]} to run this test")
    return None


def browser():
    """The headless shell does the same work for a third of the processor time."""
    return program("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")


def prozvonka(data_dir, *arguments, stdin="", command=COMMAND, env=None):
    return subprocess.run(
        [*command, *map(str, arguments)],
        input=stdin,
        capture_output=True,
        text=True,
        cwd=data_dir,
        env=_environment(data_dir, env),
        timeout=300,
    )


@contextmanager
def serving(data_dir, *arguments, port=0, command=COMMAND, env=None):
    """A real server. It is killed, not asked to stop, so that tests see only what was committed."""
    with subprocess.Popen(
        [*command, "serve", "--port", str(port), *arguments],
        stdout=subprocess.PIPE,
        text=True,
        cwd=data_dir,
        env=_environment(data_dir, env),
    ) as process:
        try:
            process.url = re.search(r"https?://\S+", process.stdout.readline())[0]
            yield process
        finally:
            process.kill()


def _environment(data_dir, extra):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("PROZVONKA_")}
    # Dozens of processes are started, and without bytecode each compiles the project again.
    own = {
        "PROZVONKA_DATA_DIR": str(data_dir),
        "PROZVONKA_CACHE_DIR": str(CACHE),
        "PYTHONDONTWRITEBYTECODE": "",
    }
    return inherited | own | (extra or {})


def some_content(folder, *graphs):
    """A copy of the built-in content with only these graphs and what they need: the whole is slow."""
    needed = [g for name in graphs for g in built_in().book.needed_by(name).graphs.values()]
    kept = {f"{name}.yaml" for graph in needed for name in (graph.id, graph.circuit)}

    def unneeded(parent, names):
        trimmed = {"graphs", "circuits"} & set(Path(parent).relative_to(ALGORITHMS).parts)
        return [name for name in names if trimmed and name.endswith(".yaml") and name not in kept]

    return shutil.copytree(ALGORITHMS, folder / "algorithms", ignore=unneeded, dirs_exist_ok=True)


def edited_content(folder, file, edit):
    """The point and direction content, in which `edit` has changed one file's document."""
    copy = some_content(folder, "points-overall", "direction-4-wire")
    path = next(copy.rglob(file))
    document = yaml.safe_load(path.read_text("utf-8"))
    edit(document)
    path.write_text(yaml.safe_dump(document, allow_unicode=True, sort_keys=False), "utf-8")
    return copy


def fields(html):
    """The hidden fields of a page's first form of each name."""
    return {
        name: unescape(value)
        for name, value in reversed(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', html))
    }


def photo(width=60, height=40, format="JPEG", **options):
    """Red on the left, blue on the right."""
    image = Image.new("RGB", (width, height), "blue")
    image.paste("red", (0, 0, width // 2, height))
    image.save(buffer := io.BytesIO(), format, **options)
    return buffer.getvalue()


def open_incident(api, **values):
    values = {"station": "Учебная", "device": "стрелка 1/3", "summary": "Нет контроля"} | values
    reply = api.post(
        "/api/v1/incidents", json={"id": str(uuid4()), "started_at": "2025-03-01T23:50"} | values
    )
    assert reply.status_code == 200, reply.text
    return reply.json()


def edit_incident(client, incident, seen=None, **values):
    url = f"/incidents/{incident['id']}"
    return client.post(url, data=(seen or fields(client.get(url).text)) | values)


def import_devices(supervisor, content):
    """Preview a file and, if it is accepted, apply it. Gives the preview."""
    content = content.encode() if isinstance(content, str) else content
    preview = supervisor.post("/devices/import", files={"file": ("devices", content)}, headers=HTMX)
    if preview.status_code == 200:
        assert supervisor.post(re.search('action="([^"]+)"', preview.text)[1]).status_code == 303
    return preview


class ApiRun:
    def __init__(self, client, graph="direction-4-wire", **body):
        self.client, self.id = client, str(uuid4())
        reply = client.post("/api/v1/runs", json={"id": self.id, "graph": graph} | body)
        assert reply.status_code == 200, reply.text
        self.state = reply.json()

    @property
    def node(self):
        return self.state["step"]["node"]

    def send(self, **event):
        event = {"id": str(uuid4()), "node": self.node} | event
        reply = self.client.post(f"/api/v1/runs/{self.id}/events", json=event)
        if reply.status_code == 200:
            self.state = reply.json()
        return reply

    def answer(self, *answers):
        """Each is an option, or a reading if it starts with a digit."""
        for answer in answers:
            reply = self.send(**{"reading" if answer[0].isdigit() else "option": answer})
            assert reply.status_code == 200, reply.text
        return self
