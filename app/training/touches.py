"""One thing done at the panel or at a circuit, checked and turned into an action."""

from collections.abc import Collection, Mapping
from typing import Literal

from pydantic import BaseModel

from app.circuits.meter import MeterMode
from app.circuits.schema import Side
from app.errors import BadInput
from app.training.conduct import PERMITS
from app.training.hints import hint
from app.training.practice import Practice
from app.training.world import Action

WAITS = {"10": "10 с", "60": "1 мин", "200": "3 мин 20 с"}
Yes = Literal["yes"] | None


class Touch(BaseModel):
    # The panel
    choose: str | None = None
    open: str | None = None
    panel: Yes = None
    route: str | None = None
    command: Literal["set", "cancel", "release"] = "set"
    throw: Side | None = None
    occupy: Literal["on", "off"] | None = None
    direction: Yes = None
    train: Yes = None
    wait: str | None = None
    reset: Yes = None
    # The open circuit
    sheet: str | None = None
    mode: MeterMode | None = None
    point: str | None = None
    gauge: str | None = None
    look: str | None = None
    trial: str | None = None
    control: str | None = None
    position: str = ""
    turn: Side | None = None
    pull: str | None = None
    restore: str | None = None
    replace: str | None = None
    # The task
    repair: Yes = None
    permit: str | None = None
    hint: Yes = None
    report: Yes = None
    finish: Yes = None


def apply(current: Practice, touch: Touch, distances: Mapping[str, float]) -> None:
    if touch.repair:
        current.repair()
    elif action := _of_task(current, touch, distances) or _of_panel(current, touch):
        current.do(action)
    elif action := _of_circuit(current, touch):
        current.do({"device": current.desk.device} | action)


def _known(name: str, among: Collection[str]) -> str:
    if name not in among:
        raise BadInput(f"Здесь нет «{name[:80]}». Обновите страницу.")
    return name


def _of_task(current: Practice, touch: Touch, distances: Mapping[str, float]) -> Action | None:
    if current.guided and (touch.permit or touch.hint or touch.report or touch.replace):
        raise BadInput("В этой задаче вас ведёт алгоритм: допуск и ремонт выполняются на его шагах.")
    if touch.permit:
        return {"permit": _known(touch.permit, PERMITS)}
    if touch.hint:
        if current.scenario.mode == "exam":
            raise BadInput("На экзамене подсказок нет.")
        text = hint(current.world, current.state.run.graph, distances)
        return None if current.world.actions[-1:] == [{"hint": text}] else {"hint": text}
    return {"report": current.world.works()} if touch.report else None


def _of_panel(current: Practice, touch: Touch) -> Action | None:
    layout, desk = current.task.layout, current.desk
    if touch.choose:
        desk.choose(_known(touch.choose, {*layout.devices, *layout.signals}))
    if touch.open:
        desk.choose(_known(touch.open, layout.devices))
    if touch.choose or touch.open or touch.panel:
        desk.open = bool(touch.open)
    if touch.route:
        return {"route": _known(touch.route, layout.routes), "command": touch.command}
    if touch.throw:
        return {"points": _known(desk.device, layout.points), "side": touch.throw}
    if touch.occupy:
        return {"occupy": _known(desk.device, layout.sections), "on": touch.occupy == "on"}
    if touch.wait:
        return {"wait": int(_known(touch.wait, WAITS))}
    return next(({name: True} for name in ("direction", "train", "reset") if getattr(touch, name)), None)


def _of_circuit(current: Practice, touch: Touch) -> Action | None:
    desk = current.desk
    if not desk.open:
        return None
    bench = current.world.bench(desk.device)
    circuit = bench.circuit
    if touch.sheet:
        desk.sheet = _known(touch.sheet, circuit.sheets)
    if touch.point or touch.mode:
        desk.mode, desk.gauge = touch.mode or desk.mode, ""
        if touch.point:
            desk.touch(_known(touch.point, circuit.test_points))
        return {"meter": desk.meter} if desk.meter else None
    if touch.gauge is not None:
        desk.gauge, desk.leads = touch.gauge and _known(touch.gauge, circuit.gauges), []
        return {"gauge": desk.gauge} if desk.gauge else None
    if touch.look is not None:
        desk.part = touch.look and _known(touch.look, {*circuit.parts, *circuit.indicators})
        return {"look": desk.part} if desk.part else None
    if touch.replace:
        return {"replace": _known(touch.replace, circuit.parts)}
    # A meter that stays connected shows what these do.
    watching = {"meter": desk.meter} if desk.meter else {"gauge": desk.gauge} if desk.gauge else {}
    if part := touch.pull or touch.restore:
        elements, removed = circuit.removable[_known(part, circuit.removable)], bench.sim.removed
        return {
            "out": sorted(removed.union(elements) if touch.pull else removed.difference(elements))
        } | watching
    if touch.trial:
        return {"trial": _known(touch.trial, circuit.trials)} | watching
    if touch.control:
        positions = circuit.controls[_known(touch.control, circuit.controls)].positions
        return {"set": [touch.control, _known(touch.position, positions)]} | watching
    if touch.turn and _known("handle", circuit.controls) and touch.turn != bench.sim.positions["handle"]:
        return {"turn": touch.turn} | watching
    return None
