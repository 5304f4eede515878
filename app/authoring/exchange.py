"""Graphs as YAML files, to pass between districts."""

from collections.abc import Collection

import yaml

from app.authoring.editing import working_copy
from app.graphs.schema import Graph


def as_yaml(graph: Graph) -> bytes:
    return yaml.safe_dump(graph.document(), allow_unicode=True, sort_keys=False, width=120).encode()


def photos_of(graph: Graph) -> set[str]:
    return {node.photo for node in graph.nodes.values() if node.photo}


def received(graph: Graph, held_photos: Collection[str]) -> Graph:
    """Another district's approval counts for nothing here, and its photos stayed in its database."""
    document = working_copy(graph).document()
    for node in document["nodes"].values():
        if node.get("photo") not in held_photos:
            node.pop("photo", None)
    return Graph.model_validate(document)
