"""The modules of ЭЦ-ЕМ's computer. They have states and LEDs, and no electrical part."""

from app.circuits.element import Kind, Mode, Moment, Move, holds
from app.circuits.kinds.relays import Logic

_DARK, _GREEN, _RED = "светодиоды не горят", "горит зелёный светодиод", "горит красный светодиод"
_ALTERNATE = "перемигиваются зелёный и красный светодиоды"
_DEAD = {"dead": Mode("отказ")}


class Module(Logic):
    """Follows its rules. Once it has failed, it takes the failure's name as its position while powered."""

    def move(self, now: Moment) -> Move:
        move = super().move(now)
        return move._replace(position=self.failure) if self.failure and move.position != "off" else move

    def signs(self, now: Moment) -> dict[str, str]:
        """States that light the same LEDs give the same sign, so looking cannot tell them apart."""
        words = self.shows[now.positions[self.name]]
        return {next(state for state, shown in self.shows.items() if shown == words): words}


class Feed(Logic):
    modes = {"lost": Mode("нет напряжения", stuck=True)}


class PowerModule(Module):
    modes = {"dead": Mode("отказ"), "dark": Mode("отказ без индикации")}
    shows = {"on": _GREEN, "dead": _RED, "dark": _DARK, "off": _DARK}


class Processor(Module):
    modes = _DEAD
    shows = {"on": _GREEN, "off": _DARK} | dict.fromkeys(("waiting", "unlinked", "dead"), _ALTERNATE)


class Communicator(Module):
    modes = _DEAD | {"port": Mode("отказ связи с соседними каналами"), "jams": Mode("мешает обмену всех СБС")}
    shows = {
        "on": "горит зелёный светодиод, жёлтые мигают",
        "port": "«Левый» и «Правый» мигают не так, как на других СБС",
        "dead": "горит красный светодиод, «Тест» не мигает",
        "off": _DARK,
    } | dict.fromkeys(("waiting", "unlinked", "jams"), _ALTERNATE)


class Converter(Module):
    modes = _DEAD
    shows = {
        "on": "мигают FiberTx и FiberRx",
        "unheard": "FiberTx мигает, FiberRx нет",
    } | dict.fromkeys(("dead", "off"), "FiberTx и FiberRx не мигают")


class InputOutput(Module):
    modes = _DEAD
    shows = {
        "on": _GREEN,
        "off": _DARK,
        "dead": _RED,
        "alarm": _RED,
        "waiting": _ALTERNATE,
        "doubt": _ALTERNATE,
    }


class CutOff(Module):
    """МБКО, which cuts off its channel's outputs."""

    modes = _DEAD
    shows = {"on": _GREEN, "off": _DARK, "dead": _RED, "tripped": _RED}


class Line(Kind):
    """Whole, or in the position named as its failure."""

    modes = {"broken": Mode("обрыв")}
    needs = ()
    resting = "whole"

    def move(self, now: Moment) -> Move:
        return Move(self.failure or "whole", 0)


class Plugs(Line):
    modes = {"loose": Mode("разъёмы отошли", visible=True)}


class Interface(Line):
    modes = {"broken": Mode("обрыв"), "shorted": Mode("замыкание")}


class Upset(Kind):
    """A failure that breaks nothing. It turns active, and then moves only as its rules say."""

    modes = {"upset": Mode("сбой")}
    needs = ("rules",)
    resting = "clear"
    latches = True

    def move(self, now: Moment) -> Move | None:
        if not self.failure:
            return Move("clear", 0)
        if now.positions[self.name] == "clear":
            return Move("active", 0)
        for position, cases in self.element.rules.items():
            if any(holds(case, now.positions) for case in cases):
                return Move(position, 0)
        return None


class Vote(Kind):
    """Two out of three. It `uses` three channels, and counts those in a position under `closed`."""

    needs = ("uses", "closed")
    resting = "lost"

    def move(self, now: Moment) -> Move:
        working = sum(now.positions[name] in self.element.closed for name in self.element.uses.values())
        return Move({3: "three", 2: "two"}.get(working, "lost"), 0)


TYPES = {
    "uvk-feed": Feed,
    "uvk-power": PowerModule,
    "uvk-processor": Processor,
    "uvk-communicator": Communicator,
    "uvk-converter": Converter,
    "uvk-io": InputOutput,
    "uvk-cut-off": CutOff,
    "uvk-line": Line,
    "uvk-plugs": Plugs,
    "uvk-interface": Interface,
    "uvk-upset": Upset,
    "uvk-vote": Vote,
}
