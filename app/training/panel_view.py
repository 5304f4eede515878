"""The duty officer's panel: what each section, point and signal shows, in colour and in words."""

from dataclasses import dataclass

from app.station.layout import Layout
from app.station.links import Scene
from app.station.station import Station

_ASPECTS = {
    "red": ("красный", "К"),
    "yellow": ("жёлтый", "Ж"),
    "green": ("зелёный", "З"),
    "blue": ("синий", "С"),
    "white": ("белый", "Б"),
    "two-yellows": ("два жёлтых", "ЖЖ"),
    "yellow-flashing-yellow": ("два жёлтых, верхний мигает", "ЖЖ"),
    "red-white": ("красный и пригласительный", "КБ"),
    "red-yellow": ("жёлтый с красным", "КЖ"),
    "dark": ("погашен", ""),
    "off": ("погашен", ""),
}
_SECTIONS = {"free": "свободен", "locked": "замкнут в маршруте", "occupied": "занят", "dark": "нет индикации"}
_POINTS = {"plus": "в плюсе", "minus": "в минусе", None: "нет контроля"}


@dataclass(frozen=True)
class Shown:
    state: str
    words: str
    letters: str = ""


@dataclass(frozen=True)
class PanelView:
    layout: Layout
    shown: dict[str, Shown]  # by section, point, signal and plant
    lines: dict[str, list[tuple[str, bool]]]  # by section: each stroke, and whether the points lead onto it
    trains: set[str]  # the sections under them
    departure: bool
    moving: bool


def panel_view(station: Station) -> PanelView:
    layout, scene = station.layout, station.scene
    sides = {name: scene.detected(name) for name in layout.points}
    shown = {name: _section(scene, name) for name in layout.sections}
    shown |= {
        name: Shown(side or "lost", _POINTS[side], {"plus": "+", "minus": "−", None: "?"}[side])
        for name, side in sides.items()
    }
    shown |= {name: _aspect(scene.aspect(name)) for name in layout.signals}
    if not scene.commanded:
        shown = dict.fromkeys(shown, Shown("dark", _SECTIONS["dark"]))
    direction = "отправление" if scene.departure else "приём"
    line = "свободен" if scene.up("direction", "free") else "занят"
    shown |= {
        "power": Shown("on", "нагрузка питается") if scene.powered else Shown("off", "нет питания"),
        "computer": Shown("on", "работает") if scene.commanded else Shown("off", "не работает"),
        "direction": Shown("on", f"{direction}, перегон {line}"),
        "alsn": Shown(
            "on",
            _aspect(scene.at["alsn"]["cab"]).words if scene.stood_on(layout.blocks[-1]) else "поезда нет",
        ),
    }
    return PanelView(
        layout=layout,
        shown=shown,
        lines={
            name: [
                (s.path, all(sides[p] in (side, None) for p, side in s.when.items())) for s in section.lines
            ]
            for name, section in layout.sections.items()
        },
        trains={name for name in layout.sections if scene.stood_on(name)},
        departure=scene.departure,
        moving=station.moving,
    )


def _section(scene: Scene, name: str) -> Shown:
    state = "occupied" if not scene.free(name) else "locked" if scene.locked(name) else "free"
    both = ", замкнут" if state == "occupied" and scene.locked(name) else ""
    return Shown(state, _SECTIONS[state] + both, {"occupied": "■", "locked": "□"}.get(state, ""))


def _aspect(aspect: str) -> Shown:
    return Shown(aspect, *_ASPECTS.get(aspect, ("непонятное показание", "?")))
