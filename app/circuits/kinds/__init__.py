"""The types of element. Each module here has a `TYPES` table, from a file's `type` to its class."""

from importlib import import_module
from pkgutil import iter_modules

from app.circuits.element import Kind

_TYPES = [
    entry
    for module in iter_modules(__path__)
    for entry in import_module(f"{__name__}.{module.name}").TYPES.items()
]
KINDS: dict[str, type[Kind]] = dict(_TYPES)
assert len(KINDS) == len(_TYPES), "two modules define one type of element"
