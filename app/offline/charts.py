"""Flowcharts for the offline copy, laid out in the background so that no request waits for them all."""

import hashlib
import threading
from collections.abc import Mapping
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


def ready(book: Book, wanted: Mapping[str, Graph]) -> dict[str, Any]:
    """Those of the `wanted` versions that are laid out. The rest are begun, for the tablet to ask again."""
    found = {name: _laid_out[name] for name in wanted if name in _laid_out}
    if len(found) < len(wanted) and _busy.acquire(blocking=False):
        threading.Thread(target=_lay_out, args=(book, wanted), name="flowcharts").start()
    return found


def _lay_out(book: Book, wanted: Mapping[str, Graph]) -> None:
    try:
        for name, graph in wanted.items():
            if not threading.main_thread().is_alive():
                return
            chart = flowchart.flowchart(book, graph)
            # Rows, not objects: field names would be a third of the size.
            boxes, arrows = [*map(astuple, chart.boxes)], [*map(astuple, chart.arrows)]
            _laid_out[name] = {"width": chart.width, "height": chart.height, "boxes": boxes, "arrows": arrows}
    finally:
        _busy.release()


@cache
def _algorithm() -> str:
    return hashlib.sha256(Path(flowchart.__file__).read_bytes()).hexdigest()
