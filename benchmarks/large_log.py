"""The supervisor's pages, a PDF and the export, with 100,000 and then 1,000,000 incidents in the log."""

import io
import random
import re
import sqlite3
import statistics
import tempfile
import time
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path
from urllib.parse import urlencode
from uuid import UUID, uuid4

from PIL import Image

from app.accounts.models import User
from app.content import built_in
from app.db import Database
from app.incidents import attachments, log
from app.reports import workflow
from app.settings import Settings
from benchmarks import synthetic
from benchmarks.harness import SERVE, Client, megabytes, report, server

REPEATS = 7
_YEAR = datetime.now(UTC).year - 5
_PERIOD = {"from": f"{_YEAR}-01-01", "to": f"{_YEAR}-12-31"}
FILTERS = {
    "no filter": {},
    "period": _PERIOD,
    "station": {"station": "Станция 7"},
    "open": {"state": "open"},
    "person": {"person": "mechanic-7"},
    "rare person": {"person": "mechanic"},
    "common word": {"q": "стрелка"},
    "rare words": {"q": "вымышленный иней"},
    "common and rare word": {"q": "стрелка вымышленный"},
    "absent word": {"q": "паровоз"},
    "station, family, state": {"station": "Станция 7", "family": "block", "state": "closed"},
    "cause, period": {"cause": "Иней на контактах автопереключателя"} | _PERIOD,
    "station, person, word": {"station": "Станция 7", "person": "mechanic-7", "q": "контроль"},
    "a chart's bar": {"graph": "points-machine", "ending": "escalated"},
}


def milliseconds(client: Client, path: str) -> float:
    client.send(path)
    return 1000 * statistics.median(client.send(path) for _ in range(REPEATS))


def report_with_photos(folder: str) -> UUID:
    """A draft on the demo's run, with four noisy 12-megapixel photos."""
    database = Database(Settings(data_dir=Path(folder)).database(demo=True))
    with closing(sqlite3.connect(f"{folder}/demo.sqlite3")) as db:
        [(incident_id,)] = db.execute("SELECT incident_id FROM runs WHERE graph = 'direction-4-wire'")
    with database.write() as session:
        user, incident = session.get_one(User, 1), log.get(session, UUID(incident_id))
        for _ in range(4):
            noise = Image.frombytes("RGB", (500, 375), random.randbytes(500 * 375 * 3))
            noise.resize((4000, 3000)).save(buffer := io.BytesIO(), "JPEG")
            attachments.add(session, user, incident, attachments.prepare(buffer.getvalue(), f"{uuid4()}.jpg"))
        report_id = workflow.begin(session, built_in(), user, incident).id
    database.engine.dispose()
    return report_id


def export(client: Client, pid: int, kind: str) -> None:
    before = peak = megabytes(pid, "VmRSS")
    began, size = time.perf_counter(), 0
    for chunk in client.stream(f"/api/v1/incidents/export?format={kind}"):
        size, peak = size + len(chunk), max(peak, megabytes(pid, "VmRSS"))
    report(
        f"{kind}: {size / 2**20:.0f} MB in {time.perf_counter() - began:.0f} s, memory grew by",
        peak - before,
        30,
        "MB",
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        with server(SERVE, folder):
            pass  # creates the demo
        pdf = f"/reports/{report_with_photos(folder)}/download/pdf"
        for have, want, page_target in ((0, 100_000, 100), (100_000, 1_000_000, 200)):
            synthetic.grow(f"{folder}/demo.sqlite3", have, want)
            with server(SERVE, folder) as (pid, port, seconds):
                print(f"\n{want:,} incidents; started in {seconds:.1f} s")
                client = Client(port)
                client.sign_in("supervisor")
                report("board", milliseconds(client, "/board"), page_target, "ms")
                for name, filters in FILTERS.items():
                    taken = milliseconds(client, f"/incidents?{urlencode(filters)}")
                    rows = len(re.findall('<a class="choice"', client.html))
                    report(f"log, {name} ({rows} rows)", taken, page_target, "ms")
                if not have:
                    report("charts, 90 days", milliseconds(client, "/charts"), 500, "ms")
                    report("charts, all ten years", milliseconds(client, "/charts?from="), 500, "ms")
                    report("PDF with four photos, the first", 1000 * client.send(pdf), 1000, "ms")
                    report("PDF with four photos", milliseconds(client, pdf), 1000, "ms")
                for kind in ("csv", "xlsx"):
                    export(client, pid, kind)


if __name__ == "__main__":
    main()
