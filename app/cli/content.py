import json
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor, as_completed
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from app import content
from app.circuits.schema import Circuit
from app.cli.circuits import AsJson, circuit_in
from app.lookup.coverage import as_markdown
from app.resources import ALGORITHMS
from app.station.verify import Report


def check(folder: Annotated[Path | None, typer.Argument(metavar="[DIR]")] = None) -> None:
    """Проверить алгоритмы, нормы и схемы. По умолчанию встроенные."""
    library = content.load(folder or ALGORITHMS)
    graphs = library.book.graphs.values()
    typer.echo(
        f"Ошибок нет. Алгоритмов: {len(graphs)}, шагов: {sum(len(graph.nodes) for graph in graphs)}, "
        f"норм: {len(library.book.norms)}, схем: {len(library.circuits)}."
    )


def coverage() -> None:
    """Вывести в Markdown охват тем и поправки к источникам."""
    typer.echo(as_markdown(content.built_in()), nl=False)


def verify(
    algorithms: Annotated[Path | None, typer.Option(metavar="DIR", help="По умолчанию встроенные.")] = None,
    seed: Annotated[int, typer.Option(help="Разброс параметров. 0 — номинальные.")] = 0,
    circuit: Annotated[list[str] | None, typer.Option(metavar="ID", help="Только эта схема.")] = None,
    costs: Annotated[bool, typer.Option(help="Считать эталонное время поиска.")] = True,
    as_json: AsJson = False,
) -> None:
    """Пройти алгоритмы на каждом отказе модели."""
    library = content.load(algorithms) if algorithms else content.built_in()
    only = [circuit_in(library.circuits, name).id for name in circuit or ()]
    report = library.verify(seed, best_tree=costs, only=only, each=map if len(only) == 1 else in_parallel)
    typer.echo(json.dumps(asdict(report)) if as_json else _table(report))
    raise typer.Exit(0 if report.passed else 1)


def in_parallel(work: Callable[[Circuit], Report], circuits: Iterable[Circuit]) -> Iterator[Report]:
    """A process for each core, the largest circuits first, with a progress bar on a terminal."""
    circuits = list(circuits)
    with (
        ProcessPoolExecutor(max(1, min(len(circuits), os.cpu_count() or 1))) as pool,
        typer.progressbar(
            length=sum(len(circuit.faults) for circuit in circuits),
            label="Отказы",
            show_pos=True,
            file=sys.stderr,
            hidden=not sys.stderr.isatty(),
        ) as bar,
    ):
        jobs = {pool.submit(work, each): each for each in sorted(circuits, key=lambda c: -len(c.faults))}
        for job in as_completed(jobs):
            bar.update(len(jobs[job].faults))
    for job in sorted(jobs, key=lambda job: jobs[job].id):
        yield job.result()


def _table(report: Report) -> str:
    lines = [f"{'Алгоритм':32}{'найдено':>9}{'ошибок':>8}{'мин':>7}{'эталон':>8}{'причин вне модели':>19}"]
    for graph in report.graphs:
        lines.append(
            f"{graph.id:32}{graph.found:9}{graph.missed:8}{graph.mean_minutes or '—':>7}"
            f"{graph.best_minutes or '—':>8}{len(graph.untested_causes):19}"
        )
    lines += [f"До алгоритма {g.id} не дошёл ни один отказ." for g in report.graphs if not g.found + g.missed]
    lines += dict.fromkeys(
        f"ОШИБКА {case.circuit} {case.fault}: {case.problem} ({case.reached_in}: {case.reached})"
        for case in report.cases
        if not case.correct
    )
    lines += [
        f"Без признака: {s.circuit} {s.fault}. {s.reason or 'Причина не указана.'}" for s in report.silent
    ]
    lines += [f"Опасный отказ: {d.circuit} {d.fault}. {d.reason}" for d in report.dangerous]
    lines += [f"Схему {circuit} не проверяет ни один алгоритм." for circuit in report.unexamined]
    return "\n".join([*lines, "Все отказы найдены верно." if report.passed else "Проверка не пройдена."])
