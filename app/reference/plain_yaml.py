"""YAML as dicts, lists and text. The schema types the scalars, so `no`, `01` and `4.10` stay as written.

Built from the parser's events: an alias, deep nesting or too many nodes stop it where they are met.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from app.reference.text import storable

Where = tuple[str | int, ...]
Lines = dict[Where, int]

MOST_NODES = 2000
_DEEPEST = 30
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NOTHING = {"", "~", "null", "Null", "NULL"}
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
_ODD_INDENT = re.compile(r"^ *\u00a0", re.MULTILINE)
_ODD_GAP = re.compile(r"^ *[a-z_]+:\u00a0", re.MULTILINE)


@dataclass
class Malformed(Exception):
    code: str
    line: int | None
    problem: str
    remedy: str


def plain(text: str, lines: Lines) -> Any:
    """`lines` is filled with the line of each key and item."""
    text = text.removesuffix("\x1a")  # how DOS programs end a file
    for pattern, problem, remedy in (
        (_CONTROL, "в тексте управляющий знак", "Удалите его или сохраните файл как обычный текст"),
        (_ODD_INDENT, "в отступе неразрывный пробел", "Замените его обычным"),
        (_ODD_GAP, "после двоеточия неразрывный пробел", "Замените его обычным"),
    ):
        if found := pattern.search(text):
            raise Malformed("syntax", text.count("\n", 0, found.start()) + 1, problem, remedy)
    events = yaml.parse(text, _LOADER)
    try:
        roots = (event for event in events if isinstance(event, yaml.NodeEvent))
        first = next(roots, None)
        value = _value(first, events, (), lines) if first else None
        if second := next(roots, None):
            raise Malformed("syntax", _line(second), "в файле второй документ", "Вынесите его в свой файл")
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        tabbed = line and "\t" in "".join(text.split("\n")[line - 1 : line])
        remedy = "Проверьте отступы, а текст с двоеточием возьмите в кавычки"
        remedy = "Замените табуляцию пробелами" if tabbed else remedy
        raise Malformed("syntax", line, "нарушена запись YAML", remedy) from error
    if value is None:
        raise Malformed("empty", None, "файл пуст", "Заполните или удалите его")
    return value


def nearest(lines: Lines, location: Iterable[str | int]) -> int | None:
    """The line of a place that Pydantic names. It adds parts of its own, and a missing field has none."""
    where: Where = ()
    for part in location:
        if (*where, part) in lines:
            where = (*where, part)
    return lines.get(where)


def _value(event: Any, events: Iterator[Any], where: Where, lines: Lines) -> Any:
    lines.setdefault(where, _line(event))
    if isinstance(event, yaml.ScalarEvent):
        if event.style:
            return storable(event.value)  # quotes allow any escape
        return None if event.value in _NOTHING else event.value
    if isinstance(event, yaml.AliasEvent):
        problem = "ссылки YAML (& и *) не поддерживаются"
        raise Malformed("alias", _line(event), problem, "Выпишите значение целиком")
    if len(where) > _DEEPEST:
        raise Malformed("too-large", _line(event), "слишком глубокая вложенность", "Проверьте скобки")
    if isinstance(event, yaml.SequenceStartEvent):
        items: list[Any] = []
        while not isinstance(item := next(events), yaml.SequenceEndEvent):
            items.append(_value(item, events, (*where, len(items)), lines))
        return items
    mapping: dict[str, Any] = {}
    while not isinstance(key := next(events), yaml.MappingEndEvent):
        if not isinstance(key, yaml.ScalarEvent):
            _value(key, events, (*where, ""), lines)  # an alias is refused as such
            raise Malformed("syntax", _line(key), "ключом может быть только текст", "Проверьте скобки")
        name = storable(key.value) if key.style else key.value
        if name in mapping:
            raise Malformed(
                "duplicate-key", _line(key), f"ключ «{name}» повторяется", "Оставьте один из двух"
            )
        if where == ("nodes",) and len(mapping) == MOST_NODES:
            raise Malformed("too-large", _line(key), f"узлов больше {MOST_NODES}", "Разделите алгоритм")
        lines[*where, name] = _line(key)
        mapping[name] = _value(next(events), events, (*where, name), lines)
    return mapping


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
