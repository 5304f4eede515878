"""A run's state: its events replayed over the graphs that it pinned."""

from dataclasses import dataclass, field
from decimal import Decimal
from uuid import UUID

from app.diagnosis.models import Event, Run
from app.graphs.schema import Measure
from app.graphs.walker import Passed, Step, Walk
from app.reference.norms import Judgement, Limits, format_value, judge, site_limits


@dataclass(frozen=True)
class Line:
    """One event of the trail, with the step that it answered."""

    event: Event
    step: Step
    passed: Passed | None  # None for a note alone

    @property
    def value(self) -> Decimal | None:
        return None if self.event.value is None else Decimal(self.event.value)

    @property
    def shown(self) -> str | None:
        if self.value is not None and self.step.norm:
            return format_value(self.value, self.step.norm)
        return self.event.reading

    @property
    def limits(self) -> Limits | None:
        low, high = self.event.low, self.event.high
        return Limits.model_validate({"low": low, "high": high}) if low or high else None


@dataclass
class RunState:
    run: Run
    walk: Walk
    trail: list[Line] = field(default_factory=list)

    def apply(self, event: Event) -> None:
        step = self.walk.step
        self.trail.append(Line(event, step, self.walk.choose(event.option) if event.option else None))

    @property
    def url(self) -> str:
        return f"/{'runs' if self.run.mode == 'real' else 'practice'}/{self.run.id}"

    @property
    def last_answer(self) -> UUID | None:
        """Names the way here: two trails can reach one step, and «Назад» then leads to different places."""
        return next((line.event.id for line in reversed(self.trail) if line.event.option), None)

    @property
    def last_reading(self) -> Line | None:
        """The measurement that led to this step, if one did."""
        last = self.walk.path[-1] if self.walk.path else None
        return next((line for line in self.trail if line.passed is last and line.value is not None), None)

    @property
    def limits(self) -> Limits | None:
        """What judges this step's reading: the norm's limits, those typed in this run, or the device's."""
        if not (norm := self.walk.step.norm):
            return None
        typed = (
            line.limits
            for line in reversed(self.trail)
            if line.step.norm == norm and line.limits and line.passed and not line.passed.retracted
        )
        device = self.run.incident.registered if self.run.incident else None
        registered = device.limits_of(norm.id) if device else None
        return norm.limits(simulated=self.run.mode == "practice") or next(typed, registered)

    def judge(self, reading: str, low: str | None, high: str | None) -> tuple[Judgement, Limits | None]:
        step = self.walk.step
        assert step.norm and isinstance(step.node, Measure)
        limits = site_limits(step.norm, low, high) or self.limits
        return judge(reading, step.norm, limits, any_polarity=step.node.any_polarity), limits
