"""Every calculator, in the order of the menu."""

from app.errors import NotFound
from app.reference.calculators import alsn_place, asymmetry, magnetic_map, phasing, short_section, track_modes
from app.reference.calculators.calculator import Calculator

CALCULATORS: dict[str, Calculator] = {
    module.CALCULATOR.id: module.CALCULATOR
    for module in (alsn_place, short_section, asymmetry, magnetic_map, phasing, track_modes)
}


def get(calculator_id: str) -> Calculator:
    if calculator_id not in CALCULATORS:
        raise NotFound("Такого расчёта нет.")
    return CALCULATORS[calculator_id]
