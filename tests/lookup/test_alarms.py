from uuid import uuid4

import pytest

from app.content import load
from app.reference.files import ContentError
from tests.support import some_content

# The codes and classes of the manual's tables 11.2–11.5.
TABLES = {
    "A": "26 29 2B 46 47 50 52 53 54 57 59 5B 5E 5F",
    "A/B": "21 22 2F",
    "B": "20 23 24 25 27 40 41 42 43 44 45 49 5D E0 E5 E6 E7 E8 E9 EA EB EC",
    "C": "2A 2D 2E 48 55 56 58 5A 5C F3 F4 F5 F6 F7",
    "D": "E1",
}


@pytest.fixture
def decode(api):
    return lambda text, **more: api.post("/api/v1/alarms/decode", json={"text": text} | more).json()


def test_every_code_has_the_manuals_class_and_something_to_do(decode):
    found = decode(" ".join(TABLES.values()))
    assert {item["code"]: item["class"] for item in found} == {
        code: severity for severity, codes in TABLES.items() for code in codes.split()
    }
    assert all(item["actions"] and item["meaning"] and item["graph"] for item in found)


@pytest.mark.parametrize(
    ("text", "pairs"),
    [
        *((text, [("50", 1)]) for text in ("50, A1", "A1, 50", "а1 50", "50-a1", "A1; 50", "аларм 50 А1")),
        ("50 АС", [("50", 12)]),
        ("50 A1 A3", [("50", 1), ("50", 3)]),
        ("A1 50 A2 52", [("50", 1), ("52", 2)]),
        ("ев 2ф", [("EB", None), ("2F", None)]),
    ],
)
def test_a_sequence_is_read_in_any_order_alphabet_and_case(decode, text, pairs):
    assert [(item["code"], item["output"]) for item in decode(text)] == pairs


def test_an_unknown_code_is_named_as_unknown_and_nonsense_is_refused(decode, api):
    assert [(item["known"], item["class"]) for item in decode("7F")] == [(False, None)]
    for text in ("", "лампа"):
        assert api.post("/api/v1/alarms/decode", json={"text": text}).status_code == 422


def test_a_repeat_within_the_hour_calls_for_action(decode):
    assert "под наблюдение" in decode("25")[0]["advice"]
    for again in (decode("25 25"), decode("25", repeated=True)):
        assert "принимайте меры" in again[0]["advice"] and "плату MOT" in again[0]["actions"][-1]


def test_code_59_with_an_output_blames_the_lamp_board(decode):
    actions = " ".join(decode("59 A2")[0]["actions"])
    assert "LMP" in actions and "MOT" not in actions


def test_a_run_starts_at_the_alarms_own_step(mechanic, api):
    form = {"page": str(uuid4()), "graph": "ebilock-point-controller"}
    run = mechanic.post("/runs", data=form | {"alarm": "26"}).headers["location"]
    assert api.get(f"/api/v1{run}").json()["step"]["node"] != "alarm"
    assert "Аларм 26" in mechanic.get(run).text
    assert mechanic.post("/runs", data=form | {"alarm": "50"}).status_code == 422


def test_a_mistyped_code_is_kept_on_the_page(mechanic):
    reply = mechanic.get("/alarms", params={"text": "500"})
    assert reply.status_code == 422 and 'value="500"' in reply.text


def test_an_alarm_may_not_lead_in_past_a_gate(tmp_path):
    folder = some_content(tmp_path, "ebilock-point-controller", "points-overall")
    text = (folder / "reference/alarms.yaml").read_text("utf-8")
    text = text.replace("node: no-start", "node: retry").replace("node: diode", "node: nowhere")
    (folder / "reference/alarms.yaml").write_text(text, "utf-8")
    with pytest.raises(ContentError) as error:
        load(folder)
    assert {"no-gate", "dangling"} <= {finding.code for finding in error.value.findings}
