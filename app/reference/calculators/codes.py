"""The code cycle, and a train's way during it."""

from decimal import Decimal

# The manual gives no cycle lengths. These follow from its 107 m and 127 m at 120 km/h (section 5.2.1).
CYCLE_SECONDS = {"kptsh-5": Decimal("1.6"), "kptsh-7": Decimal("1.9")}
TRANSMITTERS = {"kptsh-5": "КПТШ-5", "kptsh-7": "КПТШ-7"}


def metres_run(speed_kmh: Decimal, seconds: Decimal) -> Decimal:
    return speed_kmh * seconds / Decimal("3.6")
