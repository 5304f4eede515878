"""The parts of a point and its machine. app.circuits.point moves them."""

from dataclasses import dataclass

from app.circuits.element import OPEN, Kind, Mode, Moment
from app.circuits.kinds.relays import Contact


@dataclass(frozen=True)
class Mechanical(Mode):
    """Effects are on the way to the minus position, unless said otherwise."""

    blocks: str | None = None  # a mark of point.MARKS that the drive cannot pass
    drag: float = 1.0  # times the usual load, both ways
    grip: float = 1.0  # times the clutch's setting
    uneven: bool = False
    shallow: bool = False  # the knives break the motor circuit but do not make the detection
    loose: bool = False  # the point locks on a 4 mm gauge
    trailed: bool = False


class Knife(Contact):
    modes = {
        "iced": Mode("иней на контактах", visible=True, open=True),
        "broken": Mode("излом контактной пружины", visible=True, open=True),
    }


class Armature(Kind):
    modes = OPEN | {
        "short": Mode("короткое замыкание", ohms=0.2, stuck=True),
        "brushes": Mode("щётка зависла в гнезде и не касается коллектора", visible=True, open=True),
    }
    resting = "still"
    shows = {"turning": "вал вращается", "still": "вал не вращается"}
    symbol = "motor"


class Switch(Kind):
    modes = {
        "trailed": Mechanical("следы взреза: тяги погнуты, остряк отжат", visible=True, trailed=True),
        "wide-gauge": Mechanical("колея у остряков шире нормы", visible=True, loose=True),
        "loose-root": Mechanical("остряк выкантован, корневое крепление ослабло", visible=True, loose=True),
        "loose-rail": Mechanical("рамный рельс отбит, его крепление слабое", visible=True, loose=True),
        "loose-fittings": Mechanical("ослабло крепление гарнитуры", visible=True, loose=True),
        "narrow-gauge": Mechanical("колея у остряков сужена", visible=True, blocks="narrow"),
        "burr": Mechanical("накат металла на рамном рельсе", visible=True, blocks="narrow"),
        "snow": Mechanical("между остряком и рамным рельсом спрессован снег", visible=True, blocks="wide"),
        "bent": Mechanical("остряк искривлён", visible=True, blocks="wide"),
        "stop-bolts": Mechanical("остряк упирается в упорные болты", visible=True, blocks="wide"),
        "dry-plates": Mechanical("башмаки грязные и сухие", visible=True, blocks="wide"),
        "pinched": Mechanical("прижатый остряк зажат накатом", visible=True, blocks="unlocked"),
        "crept": Mechanical("остряк угнан вдоль пути", visible=True, blocks="unlocked"),
        "fouled": Mechanical("перевод сильно загрязнён", visible=True, drag=1.25),
        "no-clearance": Mechanical("остряк прижат к рамному рельсу без зазора", blocks="home"),
    }
    needs = ()


class Gear(Kind):
    modes = {
        "dry": Mechanical("на шибере и главной шестерне нет смазки", visible=True, drag=1.25),
        "debris": Mechanical("под шибером посторонний предмет", visible=True, blocks="unlocked"),
    }
    needs = ()


class Clutch(Kind):
    modes = {
        "weak": Mechanical("сильно ослабло", grip=0.4),
        "slack": Mechanical("ток фрикции занижен", grip=0.72),
        "tight": Mechanical("перетянуто, ножи отскакивают", grip=1.5, shallow=True),
        "uneven": Mechanical("диски перекошены и не смазаны", uneven=True),
    }
    needs = ("amps",)


class Autoswitch(Kind):
    modes = {
        "ruler": Mechanical("при нажатии на контрольную тягу ножи сдвигаются", visible=True, shallow=True),
        "loose-base": Mechanical("болты основания автопереключателя ослабли", visible=True, shallow=True),
    }
    needs = ()
    resting = "plus"

    def quantity(self, name: str, now: Moment) -> float:
        """How deep the knives sit."""
        return {"plus": 0.01, "minus": 0.01, "between": 0.0}.get(now.positions[self.name], 0.002)


TYPES = {
    "knife": Knife,
    "armature": Armature,
    "switch": Switch,
    "gear": Gear,
    "clutch": Clutch,
    "autoswitch": Autoswitch,
}
