"""One set of cases, made from the content or a seed, put to the Python modules and to the tablet's."""

from collections import deque
from copy import copy
from decimal import Decimal
from pathlib import Path
from random import Random

import pytest
import yaml

from app.errors import BadInput
from app.graphs.schema import Call, Measure
from app.graphs.walker import Walk
from app.lookup.finder import finder
from app.reference.alarms import decode
from app.reference.norms import judge, site_limits
from app.reference.readings import parse_quantity, parse_reading
from app.reference.units import UNITS, format_number
from tests.reference.test_readings import SPELLINGS

pytestmark = pytest.mark.sqlite_only

PIECES = """0 1 5 12 75 200 000 1. , . , e3 e-7 E+12 - − + ~ = ⎓ ( ) < ≈ ∞ ² ½ ７ ٣ % ° · * / _
OL 0L о.л inf обрыв зашкалил AC dc VAC перем. пост тока В в V B А a Ом ом ОМ ohm с s Гц Тл
м М m M к K мк µ μ u кило мега милли мин ч сут см кгс Ф Н Вт ВА км/ч град °C ℃ руб. шт 😀"""
FRAGMENTS = [*PIECES.split(), *" " * 12, *"\u03a9\u2126\u00a0\u202f\u200b\ufeff\t\x1f\x85"]


def outcome(action, *values):
    try:
        return action(*values)
    except BadInput as error:
        return str(error)


def exact(value):
    return format_number(value).replace(",", ".").replace("−", "-")


def assert_same(cases, theirs, ours):
    assert len(theirs) == len(cases) > 0
    pairs = zip(cases, theirs, map(ours, cases), strict=True)
    assert [(case, js, python) for case, js, python in pairs if js != python][:3] == []


def reading(text, unit):
    read = parse_reading(text, UNITS[unit])
    return [exact(read.value), read.current]


def test_the_tablet_reads_what_people_type_exactly(node):
    cases = [(text, unit, value) for (unit, value), texts in SPELLINGS.items() for text in texts]
    assert [value for value, _ in node("readings", cases)] == [value for *_, value in cases]


@pytest.mark.parametrize("seed", range(2))
def test_both_parsers_give_the_same_value_or_the_same_refusal_for_any_text(node, seed):
    random = Random(seed)
    cases = [
        (
            random.choice(["", "1", "12,5", "0.057", "7" * 35])
            + "".join(random.choices(FRAGMENTS, k=random.randint(0, 4))),
            random.choice([*UNITS, "V", "V", "ohm", "ohm", "degC"]),
        )
        for _ in range(6000)
    ]
    results = node("readings", cases)
    assert 1000 < sum(isinstance(result, list) for result in results) < 5000
    assert_same(cases, results, lambda case: outcome(reading, *case))
    cases = [(text, random.choice(["", "руб.", "шт", "V"])) for text, _ in cases[:2000]]
    assert_same(cases, node("quantities", cases), lambda c: outcome(lambda: [exact(parse_quantity(*c))]))


def test_any_number_in_any_unit_is_converted_by_its_power_of_ten(node):
    random, cases, expected = Random(1), [], []
    powers = {"мк": -6, "м": -3, "": 0, "к": 3}
    for _ in range(2000):
        digits, point, (prefix, power) = (
            random.randint(-(10**9), 10**9),
            random.randint(0, 9),
            random.choice([*powers.items()]),
        )
        symbol, unit = random.choice([("В", "mV"), ("А", "mA"), ("с", "ms"), ("Ом", "mohm")])
        typed = f"{Decimal(digits).scaleb(-point):,f}".replace(",", random.choice(["", " "]))
        cases.append((f"{typed.replace('.', random.choice('.,'))} {prefix}{symbol}", unit))
        expected.append(Decimal(digits).scaleb(power + 3 - point))
    assert [Decimal(value) for value, _ in node("readings", cases)] == expected
    assert [parse_reading(text, UNITS[unit]).value for text, unit in cases] == expected


def test_every_measurement_of_every_graph_is_judged_alike_around_its_limits(tablet, library):
    book = library.book
    steps = {
        (n.norm, n.any_polarity)
        for g in book.graphs.values()
        for n in g.nodes.values()
        if isinstance(n, Measure)
    }
    cases = []
    for name, any_polarity in sorted(steps | {(name, False) for name in book.norms}):
        norm = book.norms[name]
        limits = [limit for limit in (norm.low, norm.high) if limit is not None] or [Decimal(3)]
        near = [
            limit * Decimal(k)
            for limit in limits
            for k in ("1", "0.999999", "1.000001", "-1", "5", "5.1", "21")
        ]
        texts = [*map(format_number, near), "0", "OL", "-OL", "~1", "=1", f"1 {norm.label}", "1 сут"]
        own = (
            [(None, None)] if norm.sourced else [(None, None), ("3", ""), (" ", "3"), ("3", "2"), ("OL", "x")]
        )
        cases += [(name, text, *pair, any_polarity) for text in texts for pair in own]

    def ours(name, text, low, high, any_polarity):
        norm = book.norms[name]
        limits = site_limits(norm, low, high) or norm.limits(simulated=False)
        judged = judge(text, norm, limits, any_polarity=any_polarity)
        return [exact(judged.value), judged.verdict, judged.warning]

    assert_same(cases, tablet.node("judge", tablet.name, cases), lambda case: outcome(ours, *case))


def choices(walk):
    return [*walk.options, *(walk.step.norm.outcomes if walk.step.norm and not walk.ending else ())]


def starts(book):
    return sorted({(g.id, s) for g in book.graphs.values() for s in (g.start, *(e.start for e in g.entries))})


def every_branch(book):
    """The shortest way to each option of each step, from each call that leads straight to it."""
    queue, seen = deque((*start, [], Walk(book, *start)) for start in starts(book)), set()
    cases = {}
    while queue:
        graph, start, taken, walk = queue.popleft()
        if (place := (walk.step.ref, walk.position.at, walk.position.calls[-2:], walk.ending)) in seen:
            continue
        seen.add(place)
        for option in choices(walk):
            other = copy(walk)
            other.log, other.path, other.owed = [], [], list(walk.owed)
            other.choose(option)
            queue.append((graph, start, [*taken, option], other))
            cases.setdefault(
                (walk.step.ref, walk.position.calls[-1:], option), (graph, start, [*taken, option], 1)
            )
    return [*cases.values()], {place[0] for place in seen}


def walked(book, graph, start, options, checked):
    walk, views = Walk(book, graph, start), []
    for number, option in enumerate(options):
        label = outcome(lambda option: walk.choose(option).label, option)
        if number >= len(options) - checked:
            step = walk.step
            lists = {
                "options": walk.options.items(),
                "changes": walk.changes,
                "causes": walk.possible_causes(),
            }
            views.append(
                {"label": label, "step": [*step.ref], "text": step.node.text, "disturbs": step.node.disturbs}
                | {"moves": walk.moves, "ending": walk.ending}
                | {name: [*map(list, items)] for name, items in lists.items()}
            )
    return views


def test_every_branch_of_every_graph_leads_both_walkers_to_the_same_step(tablet, library):
    book = library.book
    cases, reached = every_branch(book)
    shown = {
        (g.id, name) for g in book.graphs.values() for name, n in g.nodes.items() if not isinstance(n, Call)
    }
    assert shown - reached == set()
    assert_same(cases, tablet.node("walks", tablet.name, cases), lambda case: walked(book, *case))


@pytest.mark.parametrize("seed", range(2))
def test_random_walks_with_going_back_agree_and_never_end_with_a_change_left(tablet, library, seed):
    book, random, cases = library.book, Random(seed), []
    for start in starts(book):
        walk, options = Walk(book, *start), []
        for _ in range(25):
            options.append(random.choice([*choices(walk) * 4, *walk.moves, "back", "ok"]))
            outcome(walk.choose, options[-1])
        cases.append((*start, options, len(options)))
    results = tablet.node("walks", tablet.name, cases)
    assert_same(cases, results, lambda case: walked(book, *case))
    views = [view for result in results for view in result]
    assert any(view["step"][1].startswith("@undo") for view in views)
    assert all(not view["changes"] if view["ending"] else view["options"] for view in views)


def test_the_search_finds_the_same_in_the_same_order(tablet, library):
    random = Random(0)
    phrases = [*yaml.safe_load((Path(__file__).parents[1] / "lookup" / "phrases.yaml").read_text("utf-8"))]
    queries = [
        *phrases,
        *(text[: random.randint(1, len(text))] for text in phrases),
        "",
        "?",
        "50, A1",
        "cnhtkrf",
    ]
    cases = [(query, random.choice([[], ["points"], ["ebilock"]])) for query in queries]
    assert_same(
        cases,
        tablet.node("find", tablet.name, cases),
        lambda case: [[hit.entry.url, hit.symptoms, hit.cause] for hit in finder(library).find(*case)],
    )


def test_alarm_sequences_are_decoded_alike(tablet, library):
    random = Random(0)
    words = [
        *library.alarms,
        *["A1", "A2", "а3", "AC", "50", "21"] * 8,
        "5О",
        "0x50",
        "50h",
        "A1-50",
        "код",
        "ZZ",
        "123",
        "(50)",
    ]
    cases = [
        "".join(
            word + random.choice([" ", ", ", "; ", "\n", "/"])
            for word in random.choices(words, k=random.randint(0, 6))
        )
        for _ in range(1500)
    ]

    def ours(text):
        return [
            [
                d.code,
                d.output,
                d.times,
                d.meaning,
                d.node,
                *([d.actions(r), d.advice(r)] for r in (None, True)),
            ]
            for d in decode(text, library.alarms)
        ]

    assert_same(cases, tablet.node("decode", tablet.name, cases), lambda text: outcome(ours, text))
