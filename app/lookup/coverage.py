"""Which topics have graphs, and where the graphs depart from their sources."""

from dataclasses import dataclass

from app.content import Library
from app.graphs.schema import Graph
from app.reference.terms import Topic

_GROUPS = {"metro": "Метрополитен"}  # of the topics whose id does not begin with a family's
_LOGIC = {"text": "all", "hints": "part", "none": "caption only"}


@dataclass(frozen=True)
class Covered:
    topic: Topic
    graphs: list[Graph]


@dataclass(frozen=True)
class Departure:
    graph: Graph
    text: str
    nodes: list[str]
    sections: list[str]


def coverage(library: Library) -> dict[str, list[Covered]]:
    """Every topic, under the title of its family."""
    titles = _GROUPS | {family.id: family.title for family in library.families.values()}
    groups: dict[str, list[Covered]] = {}
    for topic in library.topics.values():
        graphs = [graph for graph in library.book.graphs.values() if topic.id in graph.covers]
        groups.setdefault(titles.get(topic.family, topic.family), []).append(Covered(topic, graphs))
    return groups


def departures(library: Library) -> list[Departure]:
    """The steps' errata, by family. One that several steps of a graph repeat is given once."""
    found: dict[tuple[str, str], Departure] = {}
    families = list(library.families)
    for graph in sorted(library.book.graphs.values(), key=lambda graph: families.index(graph.family)):
        for name, node in graph.steps.items():
            if node.erratum:
                departure = found.setdefault((graph.id, node.erratum), Departure(graph, node.erratum, [], []))
                departure.nodes.append(name)
                if node.source and node.source not in departure.sections:
                    departure.sections.append(node.source)
    return list(found.values())


def as_markdown(library: Library) -> str:
    """The text of docs/coverage.md."""
    groups = coverage(library)
    rows = [row for group in groups.values() for row in group]
    written = sum(bool(row.graphs) for row in rows)
    tested = sum(any(graph.circuit for graph in row.graphs) for row in rows)
    lines = [
        "# Coverage",
        "",
        "Generated from the content by `make docs`. The app shows the same at `/coverage`.",
        "",
        f"Of {len(rows)} topics, {written} have a graph, and {tested} have one that is tested on the model.",
        "That test shows that graph and model agree. It is not approval by the railway.",
        "",
        "*Logic* is how much of the diagnosis the source's prose gives.",
        "[Sources](sources.md) explains provenance. [Departures](#departures-from-the-sources) are last.",
    ]
    for title, group in groups.items():
        lines += ["", f"## {title}", ""]
        lines += _head("Topic", "Source", "Logic", "Graph", "Provenance", "Tested on the model")
        for row in group:
            source = row.topic.section or "another book"
            topic = [row.topic.title, source, _LOGIC[row.topic.logic]]
            cells = [[f"`{g.id}`", g.provenance, "yes" if g.circuit else "no"] for g in row.graphs]
            for number, graph in enumerate(cells or [["none", "", ""]]):
                lines.append(_row(*(topic if number == 0 else ["", "", ""]), *graph))
    lines += ["", "## Departures from the sources", "", "Each is model-made, and is shown on its step.", ""]
    lines += _head("Graph and steps", "Section", "What the source says, and what we do")
    for item in departures(library):
        lines.append(_row(f"`{item.graph.id}`: {', '.join(item.nodes)}", "; ".join(item.sections), item.text))
    return "\n".join(lines) + "\n"


def _head(*titles: str) -> list[str]:
    return [_row(*titles), "|---" * len(titles) + "|"]


def _row(*cells: str) -> str:
    return "| " + " | ".join(" ".join(cell.replace("|", r"\|").split()) for cell in cells) + " |"
