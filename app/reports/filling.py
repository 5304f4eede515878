"""What the incident, the register and the runs already know: values, and which checklists apply."""

from dataclasses import dataclass
from decimal import Decimal
from zoneinfo import ZoneInfo

from app.content import Library
from app.diagnosis.state import RunState
from app.incidents import details
from app.incidents.models import Incident
from app.reference.forms import FormField
from app.reference.norms import Limits
from app.reference.units import format_number
from app.reports.values import Value

ORIGINS = {"incident": "из записи об отказе", "register": "из реестра", "run": "из поиска"}


@dataclass(frozen=True)
class Known:
    incident: Incident
    runs: list[RunState]
    texts: dict[str, str]

    def fill(self, field: FormField) -> tuple[Value, str] | None:
        """A value and where it came from."""
        if field.fill and (text := self.texts.get(field.fill)):
            return Value(text=text), ORIGINS[field.fill.partition(".")[0]]
        if not field.norm:
            return None
        device = self.incident.registered
        limits = device.limits_of(field.norm) if device else None
        readings = [
            line
            for state in self.runs
            for line in state.trail
            if line.step.norm and line.step.norm.id == field.norm
            if line.value is not None and line.passed and not line.passed.retracted
        ]
        if readings:
            last = max(readings, key=lambda line: line.event.at)
            assert last.value is not None
            return _pair(last.limits or limits, last.value), ORIGINS["run"]
        return (_pair(limits, None), ORIGINS["register"]) if limits else None


def known(incident: Incident, runs: list[RunState], zone: ZoneInfo) -> Known:
    facts: dict[str, object] = {
        f"incident.{name}": text for name, text in details.as_form(incident, zone).items()
    }
    facts |= {"incident.duration": incident.minutes, "incident.permitted": incident.permitted_minutes}
    if device := incident.registered:
        names = ("type", "system", "album", "year", "normal", "length", "checked_on")
        facts |= {f"register.{name}": getattr(device, name) for name in names}
        facts["register.district"] = device.station.district
    return Known(incident, runs, {name: str(value) for name, value in facts.items() if value is not None})


def suggested_forms(library: Library, incident: Incident, runs: list[RunState]) -> list[str]:
    """Those named by the device's kind, and by the graphs and steps that led to each run's end."""
    kind = library.kinds.get(incident.registered.kind) if incident.registered else None
    found = list(kind.forms) if kind else []
    for walk in (state.walk for state in runs if state.walk.ending != "abandoned"):
        rejected = {passed.step.ref for passed in walk.path if passed.option == "persists"}
        for position in (*(passed.position for passed in walk.path), walk.position):
            for ref in (*position.calls, position.at):
                found += walk.book.graphs[ref.graph].forms
                found += [] if ref in rejected else walk.book.node(ref).forms
    return [name for name in dict.fromkeys(found) if name in library.forms]


def _pair(limits: Limits | None, fact: Decimal | None) -> Value:
    def text(number: Decimal | None) -> str:
        return "" if number is None else format_number(number) if number.is_finite() else "OL"

    limits = limits or Limits()
    return Value(text=text(fact), low=text(limits.low), high=text(limits.high))
