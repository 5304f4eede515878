"""Reading content files: YAML in, validated models or findings out."""

import codecs
import hashlib
import json
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, ConfigDict, StringConstraints, TypeAdapter, ValidationError

from app.reference.plain_yaml import Lines, Malformed, nearest, plain
from app.reference.validation import explain

T = TypeVar("T")

Id = Annotated[str, StringConstraints(pattern=r"^\w[\w.-]*$", max_length=80)]
Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]

_adapter: Callable[[Any], TypeAdapter[Any]] = cache(TypeAdapter)
_GARBLED = re.compile(r"\b[а-я]?[А-Я]{5,}\b|[ЎўЈ¤Ґ¦Ё©Є¬®Ї][а-я]|[а-я][ЎўЈ¤Ґ¦©Є¬®Ї]")
_RUSSIAN_WORD = re.compile(r"\b[А-Я]?[а-яё]{4,}\b")

MOST_BYTES = 2**20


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
    line: int | None = None

    def __str__(self) -> str:
        place = ": ".join(
            part for part in (self.file, self.line and f"строка {self.line}", self.node) if part
        )
        return f"{place}: {self.problem}. {self.remedy}. [{self.code}]"


class ContentError(Exception):
    def __init__(self, *findings: Finding) -> None:
        super().__init__("\n".join(map(str, findings)))
        self.findings = findings


def read(path: Path, shape: type[T]) -> T:
    """Load a file as `shape`, or raise ContentError with everything wrong in it."""
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        remedy = "Проверьте путь и права на него"
        raise ContentError(Finding("unreadable", "", "файл не читается", remedy, str(path))) from error
    return parse(data, str(path), shape)


def parse(data: bytes, name: str, shape: type[T]) -> T:
    """As `read`, for the bytes of a file called `name`."""
    lines: Lines = {}
    try:
        content: T = _adapter(shape).validate_python(plain(_text(data), lines))
        return content
    except Malformed as error:
        raise ContentError(Finding(error.code, "", error.problem, error.remedy, name, error.line)) from error
    except ValidationError as error:
        remedy = "Сверьтесь с описанием формата"
        found = [
            Finding("schema", ".".join(map(str, at)), explain(item), remedy, name, nearest(lines, at))
            for item in error.errors()
            for at in [item["loc"]]
        ]
        raise ContentError(*found) from error


def located(finding: Finding, path: Path) -> Finding:
    """A finding about a file that loads, with the file and the line of its node, change or field."""
    lines: Lines = {}
    plain(decode(path.read_bytes()), lines)
    places = (("nodes", finding.node), ("changes", finding.node), (finding.node,))
    return replace(finding, file=str(path), line=next((lines[at] for at in places if at in lines), None))


def decode(data: bytes) -> str:
    """Text as Windows and Linux save Russian: UTF-8, UTF-16 or Windows-1251."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32")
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


def _text(data: bytes) -> str:
    if len(data) > MOST_BYTES:
        raise Malformed("too-large", None, "файл больше 1 МБ", "Разделите его на несколько")
    remedy = "Сохраните его как текст в UTF-8"
    try:
        text = decode(data)
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise Malformed("unreadable", line, "файл не читается", remedy) from error
    # KOI8-R and the DOS code page decode as Windows-1251 without an error, into such words.
    if not data.isascii() and len(text) == len(data):
        garbled = list(_GARBLED.finditer(text))
        if len(garbled) > len(_RUSSIAN_WORD.findall(text)):
            line = text.count("\n", 0, garbled[0].start()) + 1
            raise Malformed("unreadable", line, "кодировка не UTF-8, не UTF-16 и не Windows-1251", remedy)
    return text
