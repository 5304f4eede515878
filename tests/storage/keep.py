"""Keep a populated database of today's schema, and its backup, for the tests of later releases.

Run `make fixture` after adding a migration. The data is invented, and every password is «demo».
"""

import lzma
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path
from uuid import uuid4

from fastapi.testclient import TestClient

from app import demo
from app.accounts import credentials, users
from app.backup import saving, tables
from app.db import Database
from app.main import create_app
from app.settings import Settings
from tests.accounts.test_sign_in import sign_in
from tests.authoring.desk import Editor, lamp
from tests.authoring.test_remarks import send as remark
from tests.reports.writer import Writer
from tests.support import HTMX, ApiRun, edit_incident, fields, open_incident, photo
from tests.training.trainee import Trainee

RELEASED = Path(__file__).with_name("released")


def populate(settings, database):
    """The demo, and through the pages what the demo lacks. A feature with new tables adds rows here."""
    database.migrate()
    web = create_app(settings, database)
    demo.populate(database, web.state.library, settings)
    mechanic, supervisor = (signed_in(web, login) for login in ("mechanic", "supervisor"))
    with database.write() as session:
        credentials.issue(session, users.get(session, "mechanic"), "token")

    incident = open_incident(mechanic, station="Примерная (вымышленный пример)", summary="ЗАЛЁГ остряк")
    url = f"/incidents/{incident['id']}"
    edit_incident(mechanic, incident, restored_at="2025-03-02T00:20", cause="Иней")
    note = {"key": str(uuid4()), "note": "Две\nстроки,\t«ёлочки», \\N и 🔧"}
    mechanic.post(f"{url}/notes", data=note, headers=HTMX).raise_for_status()
    for name, content in (("снимок.jpg", photo()), ("акт.pdf", b"%PDF-\x00\xff\\")):
        mechanic.post(f"{url}/files", files={"file": (name, content)}, headers=HTMX).raise_for_status()
    sent = {"format": 1, "id": str(uuid4()), "kind": "mark", "incident": incident["id"], "what": "arrived"}
    batch = {"now": 0, "entries": [sent | dict.fromkeys(("at", "contact", "skew"), 0)]}
    owner = mechanic.get("/api/v1/offline/session").json()["owner"]
    mechanic.post("/api/v1/offline/entries", json=batch | {"owner": owner}).raise_for_status()
    writer = Writer(mechanic, incident["id"])
    writer.type("general.album", text="АБ-2").raise_for_status()
    writer.submit()
    writer.review(supervisor, "approve").raise_for_status()
    writer.post("revise").raise_for_status()

    practice = mechanic.post("/practice", data={"page": str(uuid4()), "seed": "1"}).headers["location"]
    step = fields(mechanic.get(practice).text) | {"note": "Заметка", "only_note": "1"}
    mechanic.post(practice, data=step, headers=HTMX).raise_for_status()
    with database.read() as session:
        exam = {"page": str(uuid4()), "people": [users.get(session, "mechanic").id], "seed": "2"}
    supervisor.post("/training/exams", data=exam)
    for last in ({"panel": "yes"}, {"finish": "yes"}):
        trainee = Trainee(mechanic, mode="free", seed=1)
        trainee.open()
        for touch in ({"permit": "consent"}, {"pull": "links"}, {"route": "n-t1"}, {"wait": "10"}, last):
            trainee.bench(**touch)
    draft = Editor.copy(mechanic, "points-9-wire")
    draft.edit("complaint", text="Когда пропал контроль?!", files={"file": ("схема.jpg", photo())}).publish(
        supervisor
    )
    Editor.of_document(mechanic, lamp())
    remark(mechanic, ApiRun(mechanic, "points-9-wire").answer("granted"), text="Вымышленное замечание")
    sheet = "Станция;Вид;Обозначение\nУчебная;стрелка;99\n".encode()
    supervisor.post("/devices/import", files={"file": ("devices", sheet)}, headers=HTMX).raise_for_status()
    sign_in(TestClient(web), "nobody")


def signed_in(web, login):
    client = TestClient(web, follow_redirects=False)
    sign_in(client, login, demo.PASSWORD)
    client.headers["X-CSRF-Token"] = fields(client.get("/account").text)["csrf"]
    return client


def main():
    with tempfile.TemporaryDirectory() as folder:
        settings = Settings(data_dir=folder, database_url=None, timezone="Europe/Moscow")
        database = Database(settings.database())
        populate(settings, database)
        saving.save(settings, database, Path(folder, "backup"))
        database.engine.dispose()
        with closing(sqlite3.connect(Path(folder, "prozvonka.sqlite3"))) as site:
            [(schema,)] = site.execute("SELECT version_num FROM alembic_version")
            empty = [
                t.name for t in tables.TABLES if not site.execute(f'SELECT 1 FROM "{t.name}"').fetchone()
            ]
        if (RELEASED / schema).exists():
            raise SystemExit(f"{RELEASED / schema} exists. What a release stored is never made anew.")
        (RELEASED / schema).mkdir()
        for name in ("prozvonka.sqlite3", "backup"):
            (RELEASED / schema / f"{name}.xz").write_bytes(lzma.compress(Path(folder, name).read_bytes()))
    print(f"Wrote {RELEASED / schema}. Tables with no rows: {', '.join(empty) or 'none'}.")


if __name__ == "__main__":
    main()
