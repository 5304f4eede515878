"""Filling a demo database with invented incidents, far faster than the application could."""

import random
import sqlite3
from contextlib import closing
from datetime import UTC, datetime, timedelta
from functools import cache
from typing import Any

from app.content import built_in
from app.reference.text import fold, words

STATIONS, DEVICES, PEOPLE = 60, 100, 40
_YEARS = 10
_FIRST_NUMBER = 1000

_words = cache(lambda text: " ".join(words(text)))
_fold = cache(fold)


def grow(path: str, have: int, want: int) -> None:
    """Add closed incidents over ten years, each with one run, and 20 open ones."""
    graphs = list(built_in().book.graphs.values())
    causes = [(graph, node.text) for graph in graphs for node in graph.nodes.values() if node.kind == "cause"]
    summaries = [entry.text for graph in graphs for entry in graph.entries]
    dice, now = random.Random(have), datetime.now(UTC).replace(tzinfo=None)
    with closing(sqlite3.connect(path)) as db, db:
        db.executescript("PRAGMA synchronous=OFF; PRAGMA cache_size=-1000000;")
        db.executemany(
            "INSERT OR IGNORE INTO users (id, login, name, role, password_hash, active, created_at) "
            "VALUES (?, ?, ?, 'mechanic', '', 0, ?)",
            [(100 + n, f"mechanic-{n}", f"Электромеханик {n}", str(now)) for n in range(PEOPLE)],
        )
        [(pins,)] = db.execute("SELECT pins FROM runs WHERE graph = 'points-overall' LIMIT 1")
        for first in range(have, want, 20_000):
            tables: dict[str, list[dict[str, Any]]] = {"incidents": [], "runs": [], "incident_people": []}
            for index in range(first, min(want, first + 20_000)):
                started = now - timedelta(days=365 * _YEARS * (want - index) / (want - have), hours=6)
                graph, cause = causes[int(len(causes) * dice.random() ** 2)]
                station, device = f"Станция {dice.randrange(STATIONS)}", f"Стрелка {dice.randrange(DEVICES)}"
                summary, person = dice.choice(summaries), 100 + dice.randrange(PEOPLE)
                minutes, down = round(dice.lognormvariate(3.6, 0.7)), want - index <= 20
                restored = None if down else str(started + timedelta(minutes=minutes))
                key, number = f"{dice.getrandbits(128):032x}", _FIRST_NUMBER + index
                common = {"id": key, "started_at": str(started), "family": graph.family, "cause": cause}
                tables["incidents"].append(
                    common
                    | dict.fromkeys(("workers", "category", "service", "du46"), "")
                    | {"number": number, "opened_by_id": person, "created_at": str(started), "revision": 0}
                    | {"absorbed": "[]", "automatic": "[]", "summary": summary, "permitted_minutes": 60}
                    | {"station": station, "station_key": _fold(station), "device": device}
                    | {
                        "device_key": f"{_fold(station)}|{_fold(device)}",
                        "state": "working" if down else "closed",
                    }
                    | {"restored_at": restored, "closed_at": restored, "minutes": None if down else minutes}
                    | {"search_text": f" {' '.join(map(_words, (station, device, summary, cause)))} "}
                )
                ending = dice.choices(("fixed", "escalated", "handed-over"), (85, 10, 5))[0]
                tables["runs"].append(
                    common
                    | {"incident_id": key, "user_id": person, "mode": "real", "graph": "points-overall"}
                    | {
                        "start": "complaint",
                        "title": summary,
                        "pins": "{}" if restored else pins,
                        "ending": ending,
                    }
                    | {"last_graph": graph.id, "last_step": cause, "updated_at": str(started)}
                )
                tables["incident_people"].append({"user_id": person, "incident_number": number})
            for table, rows in tables.items():
                names = list(rows[0])
                db.executemany(
                    f"INSERT INTO {table} ({', '.join(names)}) VALUES (:{', :'.join(names)})", rows
                )
