"""Comparing a trainee's answer with what the model gives at that step."""

from decimal import Decimal

from app.diagnosis.models import Event
from app.diagnosis.state import RunState
from app.errors import BadInput, NeedsConfirmation
from app.graphs.schema import CANNOT, Act, Cause
from app.graphs.walker import VERDICTS, Step
from app.reference.norms import format_value
from app.station.bench import Bench
from app.station.probes import NoAnswer, Outcome, take
from app.training.hints import how

# A typed reading may be rounded: by this share of itself, or of the norm when it is near zero.
_OF_READING, _OF_NORM = Decimal("0.05"), Decimal("0.02")


def vet(state: RunState, bench: Bench, event: Event, *, insists: bool) -> None:
    """Raise if the event is at odds with the circuit as the graph's steps have left it."""
    walk, step = state.walk, state.walk.step
    if isinstance(step.node, Cause):
        if event.option == "fixed" and not bench.works():
            raise BadInput("На модели отказ остался. Выполните ремонт или ищите дальше.")
        if event.option == "persists" and bench.works() and not insists:
            raise NeedsConfirmation("На модели отказа уже нет. Повторите то, что не получалось.")
        return
    answered = event.value is not None or event.option in walk.options.keys() - {CANNOT}
    if insists or not answered or not step.node.probe or isinstance(step.node, Act):
        return
    try:
        expected = take(bench, step.node, step.norm)
    except NoAnswer:
        return
    if event.value is None:
        if event.option != expected.option:
            raise NeedsConfirmation(
                f"На модели видно другое. Проверьте ещё раз на стенде. {how(step, bench)}"
            )
    elif event.option != expected.option or not _close(Decimal(event.value), expected, step):
        assert step.norm and expected.value is not None
        value, verdict = format_value(expected.value, step.norm), VERDICTS[expected.option].lower()
        raise NeedsConfirmation(f"На модели здесь другое показание: {value} ({verdict}). {how(step, bench)}")


def _close(typed: Decimal, expected: Outcome, step: Step) -> bool:
    assert step.norm and expected.value is not None
    if not (typed.is_finite() and expected.value.is_finite()):
        return typed == expected.value
    size = abs(step.norm.low or step.norm.high or Decimal(0))
    return abs(typed - expected.value) <= max(_OF_READING * abs(expected.value), _OF_NORM * size)
