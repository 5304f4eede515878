"""Reading content files: YAML in, validated models or findings out."""

import codecs
import hashlib
import json
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Annotated, Any, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, StringConstraints, TypeAdapter, ValidationError

from app.reference.validation import explain

T = TypeVar("T")

Id = Annotated[str, StringConstraints(pattern=r"^\w[\w.-]*$", max_length=80)]
Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]

_adapter: Callable[[Any], TypeAdapter[Any]] = cache(TypeAdapter)
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Content(BaseModel):
    """A part of a content file. A misspelt field is an error, never a silent default."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    def document(self) -> dict[str, Any]:
        """The fields its file gives, as JSON."""
        return self.model_dump(mode="json", exclude_unset=True)


def version_of(document: object) -> str:
    """A hash of what a document says, blind to comments and layout. The order of answers counts."""
    return hashlib.sha256(json.dumps(document, ensure_ascii=False).encode()).hexdigest()[:16]


@dataclass(frozen=True)
class Finding:
    code: str
    node: str
    problem: str
    remedy: str
    file: str = ""

    def __str__(self) -> str:
        place = ": ".join(part for part in (self.file, self.node) if part)
        return f"{place}: {self.problem}. {self.remedy}. [{self.code}]"


class ContentError(Exception):
    def __init__(self, *findings: Finding) -> None:
        super().__init__("\n".join(map(str, findings)))
        self.findings = findings


def read(path: Path, shape: type[T]) -> T:
    """Load a file as `shape`, or raise ContentError with everything wrong in it."""
    try:
        content: T = _adapter(shape).validate_python(_parse(path))
        return content
    except ValidationError as error:
        raise ContentError(
            *(
                Finding(
                    "schema",
                    ".".join(map(str, item["loc"])),
                    explain(item),
                    "Сверьтесь с описанием формата",
                    str(path),
                )
                for item in error.errors()
            )
        ) from error


def decode(data: bytes) -> str:
    """Text as Windows and Linux save Russian: UTF-8, UTF-16 or Windows-1251."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16")
    # With no mark, UTF-16 shows in every other byte: 0 for Latin, 4 for Cyrillic.
    even, odd = (data[start:400:2].count(0) + data[start:400:2].count(4) for start in (0, 1))
    if max(even, odd) > len(data[:400]) / 4:
        return data.decode("utf-16-be" if even > odd else "utf-16-le")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        # Russian text in UTF-8 with one damaged byte would decode as Windows-1251 too, into nonsense.
        if any("а" <= letter <= "я" for letter in data.decode("utf-8", "ignore")[:4000]) and (
            data.decode("utf-8", "replace").count("\ufffd") < data.count(b"\xd0")
        ):
            raise
        return data.decode("cp1251")


def _parse(path: Path) -> Any:
    def broken(code: str, where: str, problem: str, remedy: str) -> ContentError:
        return ContentError(Finding(code, where, problem, remedy, str(path)))

    seen: set[int] = set()

    # Scalars stay text and the schema types them, so `no`, `01` and section `4.10` survive as written.
    def plain(node: yaml.Node) -> Any:
        if isinstance(node, yaml.ScalarNode):
            return None if node.tag.endswith(":null") else node.value
        if id(node) in seen:
            line = f"строка {node.start_mark.line + 1}"
            raise broken("alias", line, "ссылки YAML (& и *) не поддерживаются", "Выпишите значение целиком")
        seen.add(id(node))
        if isinstance(node, yaml.SequenceNode):
            return [plain(item) for item in node.value]
        mapping: dict[str, Any] = {}
        for key, value in node.value:
            name = str(key.value)
            if name in mapping:
                line = f"строка {key.start_mark.line + 1}"
                raise broken("duplicate-key", line, f"ключ «{name}» повторяется", "Оставьте один из двух")
            mapping[name] = plain(value)
        return mapping

    try:
        root = yaml.compose(decode(path.read_bytes()), _LOADER)
    except (OSError, UnicodeDecodeError) as error:
        raise broken("unreadable", "", "файл не читается", "Сохраните его как текст в UTF-8") from error
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        where = f"строка {mark.line + 1}" if mark else ""
        remedy = "Проверьте отступы, а текст с двоеточием возьмите в кавычки"
        raise broken("syntax", where, "нарушена запись YAML", remedy) from error
    if root is None:
        raise broken("empty", "", "файл пуст", "Заполните или удалите его")
    return plain(root)
