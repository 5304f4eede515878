import cmath
import math

import pytest

from app.reference.rail_line import four_pole

RAILS_AT_50_HZ = cmath.rect(0.8, math.radians(65))


def test_the_line_of_the_textbook_has_its_published_coefficients():
    published = [(2.501, 57.45), (2.151, 93.822), (3.131, 28.822), (2.501, 57.45)]
    for coefficient, (magnitude, degrees) in zip(four_pole(2, RAILS_AT_50_HZ, 0.859), published, strict=True):
        assert abs(coefficient) == pytest.approx(magnitude, abs=0.002)
        assert math.degrees(cmath.phase(coefficient)) == pytest.approx(degrees, abs=0.03)


def test_a_line_of_no_length_is_a_plain_connection():
    assert four_pole(0, RAILS_AT_50_HZ, 1) == (1, 0, 0, 1)


def test_on_dry_ballast_only_the_rails_remain():
    assert four_pole(2, RAILS_AT_50_HZ, 1e12) == pytest.approx((1, 2 * RAILS_AT_50_HZ, 0, 1), abs=1e-9)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ((-1, 1, 1), "Длина"),
        ((math.nan, 1, 1), "Длина"),
        ((1, 0, 1), "рельсов"),
        ((1, 1, 0), "изоляции"),
        ((1, 1, math.inf), "изоляции"),
        ((1e4, 1, 1), "слишком велики"),
        ((1, 1e308, 1e-308), "слишком велики"),
    ],
)
def test_an_impossible_line_is_refused_with_its_cause(line, cause):
    with pytest.raises(ValueError, match=cause):
        four_pole(*line)
