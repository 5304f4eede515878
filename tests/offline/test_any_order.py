"""Seeded: two tablets work on one run while requests and replies are lost and browsers restart."""

from random import Random

import pytest

from app.incidents.models import Attachment
from app.offline.models import Receipt
from tests.offline.node import OpenRun
from tests.offline.test_hazards import HOUR, add_note, add_photo, begin, notes, rows, trails
from tests.support import fields, photo


@pytest.mark.parametrize("seed", [0, *(pytest.param(k, marks=pytest.mark.sqlite_only) for k in (1, 2))])
def test_all_that_a_tablet_accepted_is_on_the_server_exactly_once(tablet_of, api, database, seed):
    random = Random(seed)
    tablets = [tablet_of(), tablet_of()]
    url = begin(tablets[0]).url
    tablets[1].sync()
    pages = [OpenRun(tablet, url) for tablet in tablets]
    answers, written, photos = {}, [], 0
    weather = {"clear": ["up"], "none": ["down"], "patchy": ["up", "up", "up", "down", "deaf"]}
    for turn in range(70):
        page = random.choice(pages)
        tablet = page.client
        match random.choice(["step"] * 8 + ["weather"] * 3 + ["note", "photo", "sync", "restart", "clock"]):
            case "step":
                form = {
                    "option": random.choice(
                        [o for o in page.options for _ in range(1 if o == "abandon" else 5)]
                    )
                }
                if 'name="reading"' in page.html and random.random() < 0.8:
                    form = {"reading": random.choice(["0", "75", "95"]), "confirmed": "reading"}
                    form["insist"] = form["reading"]
                event = fields(page.html)["id"]
                if page.send(**form, note=f"шаг {turn}").status_code == 200:
                    answers[event] = f"шаг {turn}"
            case "weather":
                states = weather[random.choice([*weather])]
                # Its own generator: the number of requests must not steer the test.
                tablet.network = lambda _, own=Random(turn), states=states: own.choice(states)  # noqa: B008
            case "note":
                written.append(f"заметка {turn}")
                add_note(tablet, page.incident, written[-1])
            case "photo":
                photos += add_photo(tablet, page.incident, photo(10 + turn)).is_success
            case "sync":
                tablet.sync()
            case "restart":
                tablet.restart()
            case "clock":
                tablet.set(offset=random.randint(-9000, 9000) * HOUR)
    for tablet in tablets:
        assert tablet.reconnect()["unsent"] == 0 and tablet.outbox == []

    stored = trails(api)
    assert len(answers) > 15
    assert {event["id"]: event["note"] for trail in stored for event in trail} == answers
    order = [*answers]
    for trail in stored:
        assert len({event["note"] for event in trail}) == len(trail)
        assert [event["id"] for event in trail] == sorted((event["id"] for event in trail), key=order.index)
    # A trail is kept only if it holds an answer that no other has.
    assert len({trail[-1]["id"] for trail in stored}) == len(stored)
    assert sorted(notes(database)) == sorted(written) and len(rows(database, Attachment.id)) == photos
    assert set(rows(database, Receipt.problem)) == {None}
