"""The recipes in docs/, followed as written."""

import re
import textwrap
from pathlib import Path

from app.content import load
from app.station.verify import cheapest, faulty_benches
from tests.support import some_content


def example(page, heading):
    text = (Path(__file__).parents[2] / "docs" / page).read_text("utf-8")
    return textwrap.dedent(re.search(rf"# {heading}\n.*?```yaml\n(.*?) *```", text, re.S)[1])


def test_a_graph_a_norm_a_form_and_a_circuit_are_added(tmp_path):
    folder = some_content(tmp_path, "block-overvoltage")
    graph = example("graphs.md", "Adding a graph").replace("ebilock.lamp-voltage", "bell.voltage")
    for name, text in {
        "graphs/block/lamp.yaml": graph + "forms: [bell]\n",
        "reference/norms/bell.yaml": example("graphs.md", "Adding a norm"),
        "forms/bell.yaml": example("reports.md", "Adding a form"),
        "circuits/bell.yaml": example("circuits.md", "Adding a circuit"),
    }.items():
        (folder / name).write_text(text, "utf-8")
    library = load(folder)
    book = library.book.needed_by("lamp")
    assert list(book.norms) == ["bell.voltage"] and len(library.forms["bell"].fields) == 3
    benches = {f: bench for f, bench in faulty_benches(library.circuits["bell"]).items() if bench.complaint}
    assert "bell.burnt" in benches and all(leaf.solved for leaf in cheapest(book, benches, {}).leaves())
