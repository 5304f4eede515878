from itertools import combinations

import pytest

from app.circuits.schematic import draw
from app.content import circuits

CIRCUITS = circuits()


def touches(spot, route):
    return any(
        min(a[0], b[0]) <= spot[0] <= max(a[0], b[0]) and min(a[1], b[1]) <= spot[1] <= max(a[1], b[1])
        for a, b in (route[:2], route[1:])
    )


def drawings(name):
    return {sheet.title: draw(CIRCUITS[name].elements, sheet) for sheet in CIRCUITS[name].sheets.values()}


@pytest.mark.parametrize("name", CIRCUITS)
def test_every_wired_element_and_test_point_is_on_some_sheet(name):
    circuit, sheets = CIRCUITS[name], drawings(name).values()
    assert {s.id for d in sheets for s in d.symbols} >= {n for n, e in circuit.elements.items() if e.nets}
    assert {net for d in sheets for net, _ in d.spots} >= circuit.test_points.keys()


@pytest.mark.parametrize("name", CIRCUITS)
def test_wires_of_different_nets_may_cross_but_never_seem_joined(name):
    for title, drawing in drawings(name).items():
        leads = [lead for symbol in drawing.symbols for lead in symbol.leads.items()]
        for (net, route), (other_net, other) in combinations(leads, 2):
            joined = any(touches(s, other) for s in route) or any(touches(s, route) for s in other)
            assert net == other_net or not joined, (title, net, other_net)
