"""Three invented months at two stations and a line section."""

import random
from dataclasses import dataclass
from datetime import timedelta
from uuid import uuid4
from zoneinfo import ZoneInfo

from sqlalchemy.orm import Session

from app.accounts.models import User
from app.content import Library
from app.db import now
from app.diagnosis import runs
from app.equipment import register
from app.equipment.models import Device
from app.incidents import history, log
from app.incidents.models import Incident
from app.reports import draft, workflow

_INVENTED = "вымышленный пример"
_MAIN, _SIDING, _LINE = (f"{name} ({_INVENTED})" for name in ("Учебная", "Примерная", "Учебная — Примерная"))
_POINT = {"kind": "point", "type": "СП-6М", "system": "ЭЦ, двухпроводная схема", "permitted_minutes": "60"}
_DEVICES = [
    *({"station": _MAIN, "name": name} | _POINT for name in ("1/3", "5", "7")),
    *({"station": _SIDING, "name": name} | _POINT for name in ("2", "4")),
    {"line": _LINE, "kind": "direction", "name": "1 пути", "permitted_minutes": "120"},
    {
        "station": _MAIN,
        "kind": "track-circuit",
        "name": "1П",
        "normal": f"Нормаль ({_INVENTED})",
        "length": "850",
    },
]
# The graph and its symptom; then the answers, each an option or a reading with its verdict.
_SNOW = "points-overall 0 free granted granted two-wire runs-on turning wide 3,1=ok done snow fixed"
_SEARCHING = "points-overall 1 granted granted two-wire down 0,3=low 168=ok"
_STUCK = "direction-4-wire 0 2=low granted done cannot-check done"
_PAST = [
    ("Стрелка потеряла контроль", "Иней на контактах автопереключателя"),
    ("Стрелка потеряла контроль", "Иней на контактах автопереключателя"),
    ("Стрелка не переводится", "Напрессовка снега или грязи"),
    ("Стрелка не переводится", "Ослабло фрикционное сцепление"),
    ("Стрелка потеряла контроль", "Неисправен выпрямительный блок"),
]


@dataclass
class Story:
    session: Session
    library: Library
    mechanic: User
    zone: ZoneInfo

    def tell(self) -> None:
        common = {"district": "ШЧ (демо)", "year": "2004"}
        devices = [register.save(self.session, common | values, None) for values in _DEVICES]
        dice = random.Random(1)
        for number, days in enumerate(sorted(dice.sample(range(2, 88), 24), reverse=True), 1):
            self._closed(number, dice.choice([*devices[:5], devices[2]]), days, dice)
        self._report(self._search(devices[2], 300, _SNOW))
        self._search(devices[5], 150, _STUCK)
        self._search(devices[3], 20, _SEARCHING)

    def _closed(self, number: int, device: Device, days: int, dice: random.Random) -> None:
        summary, cause = dice.choice(_PAST)
        started = now() - timedelta(days=days, minutes=dice.randrange(1440))
        restored = started + timedelta(minutes=round(dice.lognormvariate(3.6, 0.7)))
        incident = Incident(
            id=uuid4(),
            number=number,
            opened_by_id=self.mechanic.id,
            station=device.station.name,
            device=register.label(self.library, device),
            registered=device,
            family="points",
            summary=summary,
            cause=cause,
            workers=self.mechanic.name,
            started_at=started,
            restored_at=restored,
            closed_at=restored + timedelta(hours=5),
            permitted_minutes=device.permitted_minutes,
        )
        self.session.add(incident)
        self.session.flush()
        log.involve(self.session, incident, self.mechanic.id)
        history.refresh(self.session, incident)

    def _search(self, device: Device, minutes_ago: int, script: str) -> Incident:
        graph, symptom, *answers = script.split()
        entry = runs.entry_point(self.library.book, graph, int(symptom))
        state = runs.start(self.session, self.library, self.mechanic, uuid4(), graph, entry, device=device)
        for answer in answers:
            reading, _, option = answer.rpartition("=")
            step = state.walk.step
            note = f"ДСП ({_INVENTED})" if step.node.kind == "gate" else None
            sent = runs.Entry(id=uuid4(), node=step.id, option=option, reading=reading or None, note=note)
            runs.record(self.session, state, sent)
        run, incident = state.run, state.run.incident
        assert incident
        incident.started_at = run.started_at = now() - timedelta(minutes=minutes_ago)
        for line in state.trail:
            line.event.at = run.updated_at = run.started_at + timedelta(minutes=3 * line.event.number)
        run.ended_at = run.ended_at and run.updated_at
        log.follow_runs(self.session, incident, self.mechanic.id)
        return incident

    def _report(self, incident: Incident) -> None:
        report = workflow.begin(self.session, self.library, self.mechanic, incident)
        current = draft.load(self.session, self.library, report, self.zone)
        while left := current.unfinished():
            workflow.skip_empty(self.session, self.mechanic, current, left[0].key, _INVENTED)
        workflow.submit(self.session, self.mechanic, current, self.zone)
