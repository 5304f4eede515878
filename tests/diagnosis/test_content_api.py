import pytest
import yaml

from app.resources import ALGORITHMS


@pytest.mark.sqlite_only
def test_a_graph_is_served_as_in_its_file(api):
    files = {path.stem: path for path in (ALGORITHMS / "graphs").rglob("*.yaml")}
    listed = api.get("/api/v1/graphs").json()
    assert {graph["id"] for graph in listed} == files.keys()
    for graph in listed:
        assert graph.keys() == {"id", "title", "family", "covers", "provenance", "version"}
        assert api.get(f"/api/v1/graphs/{graph['id']}").json() == yaml.load(
            files[graph["id"]].read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)
        )


@pytest.mark.parametrize(
    ("norm", "text", "expected"),
    [
        ("alsn.first-gap", "150 мс", (0.15, "s", "ok")),
        ("ebilock.insulation", "0,019 МОм", (19, "kohm", "low")),
        ("ebilock.point-loop", "OL", (None, "ohm", "high")),
    ],
)
def test_a_reading_is_judged_in_the_norms_unit(api, norm, text, expected):
    reply = api.post(f"/api/v1/norms/{norm}/check", json={"text": text}).json()
    assert (reply["value"], reply["unit"], reply["verdict"]) == expected


@pytest.mark.parametrize(
    ("norm", "body", "status", "cause"),
    [
        ("direction.loaded", {"text": "75 Гц"}, 422, "это частота"),
        ("direction.loaded", {}, 422, "text: обязательное поле"),
        ("point.working-voltage", {"text": "220"}, 422, "в источниках нет"),
        ("nothing", {"text": "1"}, 404, "Нормы «nothing» нет"),
    ],
)
def test_a_check_that_cannot_be_made_says_why(api, norm, body, status, cause):
    reply = api.post(f"/api/v1/norms/{norm}/check", json=body)
    assert reply.status_code == status and cause in reply.json()["detail"]
