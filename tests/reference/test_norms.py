from decimal import Decimal

import pytest

from app.errors import BadInput
from app.reference.norms import judge, site_limits

# The manual's limits, with the ids that outside programs use.
MANUAL = [
    ("direction.loaded", "60", "90", "V"),
    ("direction.open-circuit", "110", "150", "V"),
    ("alsn.first-gap", "0.12", "0.18", "s"),
    ("alsn.protective-resistance", "0.28", None, "ohm"),
    ("alsn.ri-coil", "10", "14", "V"),
    ("alsn.branch-receiver", "0.36", None, "V"),
    ("magnet.joint", "-10", "10", "mT"),
    ("magnet.check-rail", "-5", "5", "mT"),
    ("magnet.wing-rail", "-3", "3", "mT"),
    ("magnet.short-rail", "-2", "2", "mT"),
    ("ecem.distortion", None, "12", "%"),
    ("ebilock.lamp-15w-day", "57", "100", "mA"),
    ("ebilock.lamp-25w-day", "95", "170", "mA"),
    ("ebilock.lamp-voltage", "10.5", "12", "V"),
    ("ebilock.frequency", "45", "55", "Hz"),
    ("ebilock.insulation", "20", None, "kohm"),
    ("ebilock.point-loop", None, "100", "ohm"),
    ("ebilock.point-detection", "17", "27", "V"),
    ("power.phase-supply", "198", "242", "V"),
    ("power.dc-supply", "21.6", "28.6", "V"),
    ("power.changeover", "78", "84", "s"),
    ("power.phase-minimum", "191", None, "V"),
]


@pytest.fixture
def judged(library):
    def by(norm_id, text, **options):
        norm = library.book.norms[norm_id]
        return judge(text, norm, norm.limits(simulated=False), **options)

    return by


@pytest.mark.parametrize(("norm_id", "low", "high", "unit"), MANUAL)
def test_limits_are_the_manuals_and_inclusive(library, judged, norm_id, low, high, unit):
    assert library.book.norms[norm_id].unit == unit
    hair = Decimal("0.000001")
    for limit, step, outside in ((low, -hair, "low"), (high, hair, "high")):
        if limit:
            assert judged(norm_id, limit).verdict == "ok"
            assert judged(norm_id, str(Decimal(limit) + step)).verdict == outside
        else:
            assert outside not in library.book.norms[norm_id].outcomes


@pytest.mark.parametrize(
    ("norm_id", "text"),
    [
        ("alsn.first-gap", "180 мс"),
        ("alsn.protective-resistance", "280 мОм"),
        ("ebilock.lamp-15w-day", "0,057 А"),
        ("ebilock.lamp-25w-day", "0,17 А"),
        ("power.dc-supply", "28 600 мВ"),
        ("power.changeover", "1,4 мин"),
    ],
)
def test_a_limit_stays_exact_after_a_change_of_prefix(judged, norm_id, text):
    assert judged(norm_id, text).verdict == "ok"


def test_milliohms_are_not_megohms(judged):
    assert judged("ebilock.insulation", "50 мОм").verdict == "low"
    assert judged("ebilock.insulation", "50 МОм").verdict == "ok"


def test_over_range_is_a_broken_loop_but_sound_insulation(judged):
    loop, insulation = judged("ebilock.point-loop", "OL"), judged("ebilock.insulation", "OL")
    assert (loop.verdict, loop.warning, insulation.verdict, insulation.warning) == ("high", None, "ok", None)


@pytest.mark.parametrize(
    ("norm_id", "text"),
    [
        ("direction.loaded", "750"),
        ("direction.loaded", "OL"),
        ("alsn.first-gap", "150"),
        ("direction.loaded", "-75"),
    ],
)
def test_an_implausible_reading_is_questioned(judged, norm_id, text):
    assert "проверьте предел измерения" in judged(norm_id, text).warning


@pytest.mark.parametrize("text", ["0", "0,2", "148"])
def test_what_a_fault_really_gives_is_not_questioned(judged, text):
    assert judged("direction.loaded", text).warning is None


def test_swapped_leads_do_not_change_a_verdict_where_polarity_does_not_matter(judged):
    assert judged("direction.loaded", "-75", any_polarity=True).verdict == "ok"


def test_a_reading_of_the_wrong_current_is_refused(judged):
    with pytest.raises(BadInput, match="указан переменный"):
        judged("direction.loaded", "~75")


def test_a_figure_assumed_for_the_model_never_judges_a_real_reading(judged):
    assert judged("point.working-voltage", "220").verdict is None


@pytest.mark.parametrize(
    ("norm_id", "low", "high", "cause"),
    [
        ("direction.loaded", "1", "", "взята из источника"),
        ("point.detection-capacitor", "90", "10", "больше верхнего"),
        ("point.working-voltage", "160", "240", "только нижний"),
        ("point.working-voltage", "OL", "", "должен быть числом"),
    ],
)
def test_unusable_site_limits_are_refused(library, norm_id, low, high, cause):
    with pytest.raises(BadInput, match=cause):
        site_limits(library.book.norms[norm_id], low, high)
