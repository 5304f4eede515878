"""How each type of element fails. A circuit's faults are its elements times these modes."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Mode:
    title: str
    visible: bool = False  # to someone who looks at the part; the title is then what they see
    # Electrical effects
    open: bool = False
    ohms: float | None = None  # the element becomes this plain resistance
    scale: float = 1.0  # of its voltage or capacitance
    stuck: bool = False
    # Mechanical effects, on the way to the minus position unless said otherwise
    blocks: str | None = None  # a mark of point.MARKS that the drive cannot pass
    drag: float = 1.0  # times the usual load, both ways
    grip: float = 1.0  # times the clutch's setting
    uneven: bool = False
    shallow: bool = False  # the knives break the motor circuit but do not make the detection
    loose: bool = False  # the point locks on a 4 mm gauge
    trailed: bool = False


_OPEN = {"open": Mode("обрыв", open=True)}
_STUCK = {"stuck": Mode("заедание якоря", stuck=True)}

MODES: dict[str, dict[str, Mode]] = {
    "source": {"dead": Mode("нет напряжения", open=True), "weak": Mode("напряжение занижено", scale=0.55)},
    "fuse": {"blown": Mode("перегорел", visible=True, open=True)},
    "link": {"open": Mode("нет контакта", open=True)},
    "core": _OPEN | {"resistive": Mode("повышенное сопротивление", ohms=150)},
    "insulation": {"short": Mode("замыкание жил", ohms=0.5), "leak": Mode("утечка между жилами", ohms=250)},
    "resistor": _OPEN,
    "capacitor": _OPEN | {"short": Mode("пробой", ohms=0.5), "dry": Mode("потеря ёмкости", scale=0.04)},
    "diode": _OPEN | {"short": Mode("пробой", ohms=0.5)},
    "coil": _OPEN,
    "contact": {"open": Mode("нет контакта", open=True)},
    "knife": {
        "iced": Mode("иней на контактах", visible=True, open=True),
        "broken": Mode("излом контактной пружины", visible=True, open=True),
    },
    "lamp": {"burnt": Mode("перегорела", open=True)},
    "ammeter": {},
    "armature": _OPEN
    | {
        "short": Mode("короткое замыкание", ohms=0.2, stuck=True),
        "brushes": Mode("щётка зависла в гнезде и не касается коллектора", visible=True, open=True),
    },
    "neutral-relay": _STUCK,
    "polar-relay": _STUCK,
    "switch": {
        "trailed": Mode("следы взреза: тяги погнуты, остряк отжат", visible=True, trailed=True),
        "wide-gauge": Mode("колея у остряков шире нормы", visible=True, loose=True),
        "loose-root": Mode("остряк выкантован, корневое крепление ослабло", visible=True, loose=True),
        "loose-rail": Mode("рамный рельс отбит, его крепление слабое", visible=True, loose=True),
        "loose-fittings": Mode("ослабло крепление гарнитуры", visible=True, loose=True),
        "narrow-gauge": Mode("колея у остряков сужена", visible=True, blocks="narrow"),
        "burr": Mode("накат металла на рамном рельсе", visible=True, blocks="narrow"),
        "snow": Mode("между остряком и рамным рельсом спрессован снег", visible=True, blocks="wide"),
        "bent": Mode("остряк искривлён", visible=True, blocks="wide"),
        "stop-bolts": Mode("остряк упирается в упорные болты", visible=True, blocks="wide"),
        "dry-plates": Mode("башмаки грязные и сухие", visible=True, blocks="wide"),
        "pinched": Mode("прижатый остряк зажат накатом", visible=True, blocks="unlocked"),
        "crept": Mode("остряк угнан вдоль пути", visible=True, blocks="unlocked"),
        "fouled": Mode("перевод сильно загрязнён", visible=True, drag=1.25),
        "no-clearance": Mode("остряк прижат к рамному рельсу без зазора", blocks="home"),
    },
    "gear": {
        "dry": Mode("на шибере и главной шестерне нет смазки", visible=True, drag=1.25),
        "debris": Mode("под шибером посторонний предмет", visible=True, blocks="unlocked"),
    },
    "clutch": {
        "weak": Mode("сильно ослабло", grip=0.4),
        "slack": Mode("ток фрикции занижен", grip=0.72),
        "tight": Mode("перетянуто, ножи отскакивают", grip=1.5, shallow=True),
        "uneven": Mode("диски перекошены и не смазаны", uneven=True),
    },
    "autoswitch": {
        "ruler": Mode("при нажатии на контрольную тягу ножи сдвигаются", visible=True, shallow=True),
        "loose-base": Mode("болты основания автопереключателя ослабли", visible=True, shallow=True),
    },
}

HEALTHY = Mode("исправен")
