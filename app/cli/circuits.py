import json
from collections.abc import Mapping
from typing import Annotated

import typer

from app import content
from app.circuits.drive import simulate
from app.circuits.network import Network
from app.circuits.readings import solved_readings
from app.circuits.schema import Circuit
from app.circuits.spice import spice_deck
from app.errors import NotFound
from app.graphs.book import Book
from app.station.point_bench import open_bench
from app.station.verify import cheapest, entry_graphs, faulty_benches

circuit = typer.Typer(help="Модели схем.", no_args_is_help=True)

AsJson = Annotated[bool, typer.Option("--json", help="Вывести JSON.")]
CircuitId = Annotated[str, typer.Argument(metavar="ID")]
FaultId = Annotated[str | None, typer.Option(help="Отказ из circuit list.")]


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
    found, network = _settled(circuit_id, fault)
    if not found.readings:
        typer.echo(f"В схеме «{circuit_id}» нет электрической части.", err=True)
        raise typer.Exit(3)
    typer.echo(spice_deck(found, network), nl=False)


@circuit.command()
def tree(circuit_id: CircuitId) -> None:
    """Лучший рассчитанный порядок проверок. «??» — отказы, которых проверки не различают."""
    library = content.built_in()
    benches = faulty_benches(circuit_in(library.circuits, circuit_id))
    entries = entry_graphs(library.book, circuit_id)
    book = library.book.needed_by(entries[0]) if entries else Book({}, {})
    best = cheapest(book, {fault: b for fault, b in benches.items() if b.complaint}, library.distances)
    typer.echo("\n".join([best.check.title if best.check else "", *best.lines("  ")]))


def circuit_in(circuits: Mapping[str, Circuit], circuit_id: str) -> Circuit:
    if circuit_id not in circuits:
        raise NotFound(f"Схемы «{circuit_id}» нет. Список даёт prozvonka circuit list.")
    return circuits[circuit_id]


def _settled(circuit_id: str, fault: str | None) -> tuple[Circuit, Network]:
    """The state in which the fault showed itself."""
    found = circuit_in(content.circuits(), circuit_id)
    if fault is not None and fault not in found.faults:
        raise NotFound(f"Отказа «{fault}» в этой схеме нет. Список даёт prozvonka circuit list.")
    return found, open_bench(simulate(found), fault).sim.now().network
