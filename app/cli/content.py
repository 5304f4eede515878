import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from app import content
from app.circuits.network import Network
from app.circuits.readings import solved_readings, spice_deck
from app.circuits.schema import Circuit
from app.circuits.simulation import Simulation
from app.errors import NotFound
from app.resources import ALGORITHMS
from app.station.bench import Bench
from app.station.verify import Report

circuit = typer.Typer(help="Модели схем.", no_args_is_help=True)

AsJson = Annotated[bool, typer.Option("--json", help="Вывести JSON.")]
CircuitId = Annotated[str, typer.Argument(metavar="ID")]
FaultId = Annotated[str | None, typer.Option(help="Отказ из circuit list.")]


def check(folder: Annotated[Path | None, typer.Argument(metavar="[DIR]")] = None) -> None:
    """Проверить алгоритмы, нормы и схемы. По умолчанию встроенные."""
    library = content.load(folder or ALGORITHMS)
    graphs = library.book.graphs.values()
    typer.echo(
        f"Ошибок нет. Алгоритмов: {len(graphs)}, шагов: {sum(len(graph.nodes) for graph in graphs)}, "
        f"норм: {len(library.book.norms)}, схем: {len(library.circuits)}."
    )


def verify(
    algorithms: Annotated[Path | None, typer.Option(metavar="DIR", help="По умолчанию встроенные.")] = None,
    seed: Annotated[int, typer.Option(help="Разброс параметров. 0 — номинальные.")] = 0,
    as_json: AsJson = False,
) -> None:
    """Пройти алгоритмы на каждом отказе модели."""
    report = content.load(algorithms or ALGORITHMS).verify(seed)
    typer.echo(json.dumps(asdict(report)) if as_json else _table(report))
    raise typer.Exit(0 if report.passed else 1)


@circuit.command("list")
def list_circuits(as_json: AsJson = False) -> None:
    """Перечислить схемы и их отказы."""
    circuits = content.circuits().values()
    if as_json:
        typer.echo(json.dumps([{"id": each.id, "faults": list(each.faults)} for each in circuits]))
        return
    for each in circuits:
        typer.echo(f"{each.id}: {each.title}")
        typer.echo("\n".join(f"  {fault.id:28} {fault.title}" for fault in each.faults.values()))


@circuit.command()
def solve(circuit_id: CircuitId, fault: FaultId = None, as_json: AsJson = False) -> None:
    """Показания в установившемся режиме, в вольтах и амперах."""
    readings = solved_readings(*_settled(circuit_id, fault))
    lines = (f"{name} = {value:.3f}" for name, value in readings.items())
    typer.echo(json.dumps({"readings": readings}) if as_json else "\n".join(lines))


@circuit.command()
def spice(circuit_id: CircuitId, fault: FaultId = None) -> None:
    """То же состояние как задание для ngspice -b."""
    typer.echo(spice_deck(*_settled(circuit_id, fault)), nl=False)


def _settled(circuit_id: str, fault: str | None) -> tuple[Circuit, Network]:
    """The state in which the fault showed itself."""
    if not (found := content.circuits().get(circuit_id)):
        raise NotFound(f"Схемы «{circuit_id}» нет. Список даёт prozvonka circuit list.")
    if fault is not None and fault not in found.faults:
        raise NotFound(f"Отказа «{fault}» в этой схеме нет. Список даёт prozvonka circuit list.")
    return found, Bench(Simulation(found), fault).sim.now().network


def _table(report: Report) -> str:
    lines = [f"{'Алгоритм':26}{'найдено':>9}{'ошибок':>8}{'мин':>7}{'эталон':>8}{'причин вне модели':>19}"]
    for graph in report.graphs:
        lines.append(
            f"{graph.id:26}{graph.found:9}{graph.missed:8}{graph.mean_minutes or '—':>7}"
            f"{graph.best_minutes or '—':>8}{len(graph.untested_causes):19}"
        )
    lines += [f"До алгоритма {g.id} не дошёл ни один отказ." for g in report.graphs if not g.found + g.missed]
    lines += dict.fromkeys(
        f"ОШИБКА {case.fault}: {case.problem} ({case.reached_in}: {case.reached})"
        for case in report.cases
        if not case.correct
    )
    lines += [f"Без признака: {item.fault}. {item.reason or ''}".strip() for item in report.silent]
    return "\n".join([*lines, "Все отказы найдены верно." if report.passed else "Проверка не пройдена."])
