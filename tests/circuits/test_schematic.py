from itertools import combinations

from app.circuits.schematic import draw


def touches(spot, route):
    return any(
        min(a[0], b[0]) <= spot[0] <= max(a[0], b[0]) and min(a[1], b[1]) <= spot[1] <= max(a[1], b[1])
        for a, b in (route[:2], route[1:])
    )


def test_every_wired_element_and_test_point_is_on_some_sheet(circuit):
    drawings = [draw(circuit, sheet) for sheet in circuit.sheets.values()]
    assert {s.id for d in drawings for s in d.symbols} == {n for n, e in circuit.elements.items() if e.nets}
    assert {net for d in drawings for net in d.test_points} == circuit.test_points.keys()


def test_wires_of_different_nets_may_cross_but_never_seem_joined(circuit):
    for sheet in circuit.sheets.values():
        leads = [
            pair for s in draw(circuit, sheet).symbols for pair in zip(s.element.nets, s.leads, strict=True)
        ]
        for (net, route), (other_net, other) in combinations(leads, 2):
            joined = any(touches(spot, other) for spot in route) or any(
                touches(spot, route) for spot in other
            )
            assert net == other_net or not joined, (sheet.title, net, other_net)
