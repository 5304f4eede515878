"""Flowcharts for the offline copy, laid out in the background so that no request waits for them all."""

import hashlib
import json
import random
import threading
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import astuple
from functools import cache
from pathlib import Path
from typing import Any

from app.graphs import flowchart
from app.graphs.book import Book
from app.graphs.schema import Graph
from app.reference.files import version_of

# A version names everything that a layout depends on, so these never go stale.
_laid_out: dict[str, Any] = {}
_busy = threading.Lock()


def version(book: Book, graph: Graph) -> str:
    return version_of([_algorithm(), *flowchart.inputs(book, graph)])


def ready(book: Book, wanted: Mapping[str, Graph], folder: Path) -> dict[str, Any]:
    """Those of the `wanted` versions that are laid out. The rest are begun, for the tablet to ask again."""
    found = {name: _laid_out[name] for name in wanted if name in _laid_out}
    if len(found) < len(wanted) and _busy.acquire(blocking=False):
        threading.Thread(target=_gather, args=(book, wanted, folder), name="flowcharts").start()
    return found


def _gather(book: Book, wanted: Mapping[str, Graph], folder: Path) -> None:
    """All of them take a third of a minute, so `folder` keeps them for other workers and later starts."""
    try:
        # In an order of its own, or workers that begin together would all draw the same ones.
        for name, graph in random.sample(list(wanted.items()), len(wanted)):
            if not threading.main_thread().is_alive():
                return
            file = folder / f"flowchart-{name}.json"
            try:
                _laid_out[name] = _laid_out.get(name) or json.loads(file.read_bytes())
            except (OSError, ValueError):  # not there, or half written
                _laid_out[name] = _lay_out(book, graph)
                with suppress(OSError):
                    folder.mkdir(parents=True, exist_ok=True)
                    file.write_text(json.dumps(_laid_out[name]), "ascii")
    finally:
        _busy.release()


def _lay_out(book: Book, graph: Graph) -> dict[str, Any]:
    chart = flowchart.flowchart(book, graph)
    # Rows, not objects: field names would be a third of the size.
    boxes, arrows = [*map(astuple, chart.boxes)], [*map(astuple, chart.arrows)]
    return {"width": chart.width, "height": chart.height, "boxes": boxes, "arrows": arrows}


@cache
def _algorithm() -> str:
    return hashlib.sha256(Path(flowchart.__file__).read_bytes()).hexdigest()
