"""A stretch of rails as a transmission line that leaks through the ballast."""

import cmath
import math
from typing import NamedTuple


class FourPole(NamedTuple):
    """U₁ = a·U₂ + b·I₂ and I₁ = c·U₂ + d·I₂, where 1 is the feed side and I₂ flows into the load."""

    a: complex
    b: complex  # ohms
    c: complex  # siemens
    d: complex


def four_pole(length_km: float, impedance: complex, ballast_ohm_km: float) -> FourPole:
    """The coefficients of a uniform line whose rail loop has `impedance` ohms a kilometre.

    A length of zero is a plain connection. Raises ValueError, in Russian, for a line that cannot exist
    or whose coefficients do not fit a float.
    """
    if not (math.isfinite(length_km) and length_km >= 0):
        raise ValueError("Длина рельсовой линии должна быть конечным неотрицательным числом.")
    if not (cmath.isfinite(impedance) and impedance):
        raise ValueError("Сопротивление рельсов должно быть конечным и отличным от нуля.")
    if not (math.isfinite(ballast_ohm_km) and ballast_ohm_km > 0):
        raise ValueError("Сопротивление изоляции должно быть конечным числом больше нуля.")
    try:
        spread = cmath.sqrt(impedance / ballast_ohm_km) * length_km
        # Written without the wave impedance, which would divide by zero on a very short or very dry line.
        stretch = cmath.sinh(spread) / spread if spread else 1
        through = cmath.cosh(spread)
        line = FourPole(
            through, impedance * length_km * stretch, length_km / ballast_ohm_km * stretch, through
        )
        if all(math.isfinite(abs(coefficient)) for coefficient in line):
            return FourPole(*map(complex, line))
    except (OverflowError, ValueError):
        pass
    raise ValueError(
        "Коэффициенты линии слишком велики для расчёта: проверьте длину, сопротивление рельсов и изоляции."
    )
