"""Templates as parse trees in JSON. The tablet renders the server's own, so the two look alike."""

from collections.abc import Iterable
from typing import Any

from jinja2 import Environment, meta, nodes


def trees(environment: Environment, names: Iterable[str]) -> dict[str, Any]:
    """The named templates, and all that they extend, import or include."""
    assert environment.loader
    found = {}
    queue = list(names)
    for name in queue:
        if name not in found:
            tree = environment.parse(environment.loader.get_source(environment, name)[0])
            found[name] = _plain(tree.body)
            queue += filter(None, meta.find_referenced_templates(tree))
    return found


def _plain(node: object) -> Any:
    """A node becomes its type's name followed by its fields, in Jinja's order."""
    if isinstance(node, nodes.Node):
        return [type(node).__name__, *(_plain(value) for name, value in node.iter_fields(exclude=("ctx",)))]
    return [_plain(item) for item in node] if isinstance(node, list | tuple) else node
