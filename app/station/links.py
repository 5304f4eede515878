"""How the circuits of a station work each other: each bound control, as a function of the rest."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import partial

from app.circuits.element import Positions
from app.station.layout import Layout, Route
from app.station.trains import Train

REPEATERS = {"plus": "pk", "minus": "mk"}
_CODES = ("z", "zh", "kzh")
_ENTRY_CODES = {"green": "z", "red": "kzh", "red-white": "kzh", "dark": "none", "white": "none"}


@dataclass(frozen=True)
class Scene:
    """What links may look at."""

    layout: Layout
    at: Mapping[str, Positions]  # by device
    trains: Collection[Train]
    wagons: Collection[str]  # sections

    def up(self, device: str, relay: str) -> bool:
        return self.at[device][relay] == "up"

    @property
    def powered(self) -> bool:
        return self.at["power"]["load"] == "on"

    @property
    def commanded(self) -> bool:
        """Whether the panel works."""
        return self.at["computer"]["running"] == "on"

    @property
    def departure(self) -> bool:
        return self.at["direction"]["here"] == "departure"

    def stood_on(self, section: str) -> bool:
        return section in self.wagons or any(section in train.sections for train in self.trains)

    def free(self, section: str) -> bool:
        return self.up(section, "track")

    def locked(self, section: str) -> bool:
        routes = self.layout.routes.items()
        return any(not self.up(name, r.locks[section]) for name, r in routes if section in r.over[1:3])

    def detected(self, points: str) -> str | None:
        return next((side for side, relay in REPEATERS.items() if self.up(points, relay)), None)

    def cleared(self, signal: str) -> str | None:
        """The route whose signal relay is up."""
        return next((name for name in self.layout.routes_of(signal) if self.up(name, "signal")), None)

    def aspect(self, signal: str) -> str:
        if signal in self.layout.line and self.departure:
            return "dark"
        if signal in self.at:
            return self.at[signal]["shown"]
        shunting = any(route.shunting for route in self.layout.routes_of(signal).values())
        stop, proceed = ("blue", "white") if shunting else ("red", "green")
        return "dark" if not self.powered else proceed if self.cleared(signal) else stop


Link = Callable[[Scene], str | None]  # None leaves the control where it is
Links = dict[str, dict[str, Link]]  # by device and control


def links(layout: Layout) -> Links:
    found: Links = {name: {} for name in layout.devices}
    for device, control, link in (*_station(layout), *_line(layout)):
        found[device][control] = link
    # The line's cabinets have a supply of their own.
    for device in found.keys() - {"power", "alsn", *layout.line, *layout.blocks}:
        found[device]["mains"] = lambda scene: "on" if scene.powered else "off"
    return found


def _relay(test: Callable[..., bool], *arguments: object) -> Link:
    return lambda scene: "up" if test(scene, *arguments) else "down"


def _station(layout: Layout) -> Iterator[tuple[str, str, Link]]:
    for name in layout.sections:
        yield name, "train", partial(_train, name)
    for name, points in layout.points.items():
        yield name, "sp", _relay(Scene.free, points.section)
        yield name, "z", _relay(lambda scene, section: not scene.locked(section), points.section)
        yield name, "handle", partial(_called_side, name)
    for name, route in layout.routes.items():
        for control, section in zip(("approach", "first", "second"), route.over, strict=False):
            yield name, control, _relay(Scene.free, section)
        yield name, "destination", _relay(_may_arrive, route)
        yield name, "points", _relay(_lies_right, route)
        rivals = [other for other, r in layout.routes.items() if other != name and r.conflicts(route)]
        yield name, "hostile", _relay(_none_locked, rivals)
        yield name, "proving", _relay(_proved, route.signal)
        yield name, "way", partial(_way, route)
    yield layout.entry, "signal", _relay(lambda scene: bool(scene.cleared(layout.entry)))
    # The aspect must be chosen before the signal relay picks up, so it follows the points.
    straight = [route for route in layout.routes_of(layout.entry).values() if _straight(route)]
    yield layout.entry, "main", _relay(lambda scene: any(_lies_right(scene, route) for route in straight))


def _line(layout: Layout) -> Iterator[tuple[str, str, Link]]:
    ahead = [*layout.line[1:], layout.entry]
    for signal, section, sender in zip(layout.line, layout.blocks, ahead, strict=True):
        yield section, "code", partial(_code, sender)
        yield signal, "received", partial(_position, section, "received")
    yield (
        "direction",
        "line",
        lambda scene: "free" if _line_free(scene) and not _sending(scene) else "occupied",
    )
    yield "alsn", "code", partial(_code, layout.entry)
    yield "alsn", "train", partial(_cab_place, layout.blocks[-1])


def _position(device: str, element: str, scene: Scene) -> str:
    return scene.at[device][element]


def _train(section: str, scene: Scene) -> str:
    return "on" if scene.stood_on(section) else "away"


def _called_side(points: str, scene: Scene) -> str | None:
    routes = scene.layout.routes.items()
    return next(
        (r.points[points] for name, r in routes if points in r.points and scene.up(name, "throw")), None
    )


def _line_free(scene: Scene) -> bool:
    return all(map(scene.free, scene.layout.blocks))


def _sending(scene: Scene) -> bool:
    """A locked route to the line holds the direction, as a train on the line does."""
    exits = [name for name, route in scene.layout.routes.items() if route.destination in scene.layout.blocks]
    return scene.departure and not _none_locked(scene, exits)


def _may_arrive(scene: Scene, route: Route) -> bool:
    if route.destination in scene.layout.blocks:
        return scene.departure and _line_free(scene)
    return scene.free(route.destination)


def _lies_right(scene: Scene, route: Route) -> bool:
    return all(scene.detected(name) == side for name, side in route.points.items())


def _none_locked(scene: Scene, routes: list[str]) -> bool:
    return all(scene.up(name, "lock-first") and scene.up(name, "lock-second") for name in routes)


def _proved(scene: Scene, signal: str) -> bool:
    return scene.up(signal, "proving") if signal in scene.at else scene.powered


def _straight(route: Route) -> bool:
    return "minus" not in route.points.values()


def _way(route: Route, _scene: Scene) -> str:
    return "main" if _straight(route) else "side"


def _code(signal: str, scene: Scene) -> str:
    if signal == scene.layout.entry:
        return _ENTRY_CODES.get(scene.at[signal]["shown"], "zh")
    return code if (code := scene.at[signal]["code"]) in _CODES else "none"


def _cab_place(section: str, scene: Scene) -> str:
    """Cab signals are coded towards a train that runs to the station."""
    for train in scene.trains:
        if train.sections[-1] == section and not scene.departure:
            return "entry" if len(train.sections) > 1 else "middle" if train.due else "exit"
    return "away"
