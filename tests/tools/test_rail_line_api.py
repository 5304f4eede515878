import json

import pytest

LINE = {"length_km": 2, "impedance_ohm_per_km": 0.8, "impedance_degrees": 65, "ballast_ohm_km": 0.859}


def ask(api, **changes):
    headers = {"Content-Type": "application/json"}
    return api.post("/api/v1/tools/rail-line", content=json.dumps(LINE | changes), headers=headers)


def test_the_published_line_comes_back_as_magnitudes_and_degrees(api):
    published = {"a": [2.501, 57.45], "b": [2.151, 93.822], "c": [3.131, 28.822], "d": [2.501, 57.45]}
    assert ask(api).json() == {name: pytest.approx(pair, rel=0.001) for name, pair in published.items()}
    assert ask(api, impedance_degrees=0).json()["b"][1] == 0


def test_a_line_that_cannot_exist_is_refused_with_the_field(api):
    for name in LINE:
        zero = [] if name == "impedance_degrees" else [0]
        for value in [*zero, -1, float("nan"), float("inf"), 10**400, "много", True, None]:
            reply = ask(api, **{name: value})
            assert (reply.status_code, reply.json()["detail"].split(":")[0]) == (422, name), value


def test_coefficients_that_overflow_are_refused(api):
    for change in ({"length_km": 1e4}, {"impedance_ohm_per_km": 1e308}, {"ballast_ohm_km": 5e-324}):
        reply = ask(api, **change)
        assert reply.status_code == 422 and "слишком велики" in reply.json()["detail"]
