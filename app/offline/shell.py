"""The shell: what the service worker needs that changes with a release and never with the content.

It is a module of the worker, so code, templates and tables are replaced together.
"""

import json
from dataclasses import asdict
from functools import cache
from typing import Any

from app.diagnosis.runs import LONGEST_NOTE
from app.graphs import book, flowchart, schema
from app.graphs.walker import VERDICTS
from app.incidents.details import DETAILS
from app.incidents.models import STATES
from app.offline.syntax import trees
from app.reference import alarms, units
from app.reference.files import Content, version_of
from app.reference.terms import MANUAL
from app.reports.filling import ORIGINS
from app.reports.models import REPORT_STATES
from app.resources import STATIC
from app.web.render import templates
from app.web.security import HEADERS

PAGES = (
    "error.html",
    *(f"diagnosis/{name}.html" for name in ("start", "run", "chart", "graphs")),
    *(f"equipment/{name}.html" for name in ("list", "device")),
    *(f"incidents/{name}.html" for name in ("new", "incident")),
    *(f"lookup/{name}.html" for name in ("_results", "hub", "norms", "abbreviations", "alarms")),
    *(f"offline/{name}.html" for name in ("status", "log", "unavailable")),
    *(f"reports/{name}.html" for name in ("edit", "_item", "_saved")),
)
_NODES = (schema.Ask, schema.Measure, schema.Act, schema.Gate, schema.Call, schema.Cause, schema.Escalate)


@cache
def shell() -> dict[str, Any]:
    files = sorted(path for path in STATIC.rglob("*") if path.suffix in (".css", ".js", ".svg", ".png"))
    address: Any = templates.globals["static"]
    made = {
        "statics": {(name := path.relative_to(STATIC).as_posix()): address(name) for path in files},
        "templates": trees(templates, PAGES),
        "headers": HEADERS,
        "constants": {
            "VERDICTS": VERDICTS,
            "MANUAL": MANUAL,
            "LINE": flowchart.LINE,
            "STATES": STATES,
            "REPORT_STATES": REPORT_STATES,
            "DETAILS": {name: asdict(detail) for name, detail in DETAILS.items()},
            "ORIGINS": ORIGINS,
            "LONGEST_NOTE": LONGEST_NOTE,
            "CLASSES": alarms.CLASSES,
            "CONTROLLERS": alarms.CONTROLLERS,
        },
        "units": {
            "dimensions": {name: asdict(dimension) for name, dimension in units.DIMENSIONS.items()},
            "units": {
                name: asdict(unit) | {"factor": str(unit.factor)} for name, unit in units.UNITS.items()
            },
            "words": units.WHOLE_WORDS,
            "prefixes": units.PLAIN_PREFIXES,
        },
        "schema": {
            "graph": _defaults(schema.Graph),
            "change": _defaults(schema.Change),
            "nodes": {kind.__name__.lower(): _defaults(kind) for kind in _NODES},
            "built_in": {name: node.document() for name, node in book.BUILT_IN.items()},
        },
    }
    return made | {"version": version_of(made)}


@cache
def modules() -> dict[str, bytes]:
    """The worker's modules, by their paths under static/offline, and the shell as one more."""
    folder = STATIC / "offline"
    found = {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*.js")}
    text = json.dumps(shell(), ensure_ascii=False, separators=(",", ":"))
    return found | {"release.js": f"export default {text};\n".encode()}


def _defaults(shape: type[Content]) -> dict[str, Any]:
    """What a document means by leaving a field out."""
    return {
        name: field.get_default(call_default_factory=True)
        for name, field in shape.model_fields.items()
        if not field.is_required()
    }
