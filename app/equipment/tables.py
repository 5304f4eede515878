"""Reading a CSV or XLSX file into rows of text, however it was saved."""

import csv
import io
import re
import zipfile
from collections.abc import Callable, Iterator
from datetime import date
from itertools import islice
from typing import Any

from app.errors import BadInput
from app.reference.files import decode

MOST_ROWS = 100_000
MOST_UNPACKED = 200 * 2**20
MOST_COLUMNS = 100
HEADER_WITHIN = 50  # rows from the top

Row = tuple[int, list[str]]  # its number as a spreadsheet shows it
IsHeader = Callable[[list[str]], bool]

_TOO_LONG = "В таблице больше 100 000 строк. Разделите её на несколько файлов."
_NO_HEADER = "Не найдена строка заголовков. Нужны столбцы «Станция» (или «Перегон»), «Вид» и «Название»."


class ExcelDate(str):
    """A cell that the workbook holds as a date, whatever its author typed."""


def read_table(data: bytes, is_header: IsHeader) -> list[Row]:
    """The header row, then each row under it that holds anything."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise BadInput("Это старый формат XLS или книга с паролем. Сохраните её как XLSX без пароля.")
    found = None
    for rows in _sheets(data) if data.startswith(b"PK\x03\x04") else _separated(data):
        header = next((row for row in islice(rows, HEADER_WITHIN) if is_header(row[1])), None)
        if not header:
            continue
        if found:
            raise BadInput("В книге несколько листов с устройствами. Загрузите каждый отдельным файлом.")
        found = [header, *islice((row for row in rows if any(map(str.strip, row[1]))), MOST_ROWS + 1)]
        if len(found) > MOST_ROWS + 1:
            raise BadInput(_TOO_LONG)
    if not found:
        raise BadInput(_NO_HEADER)
    return found


def _separated(data: bytes) -> Iterator[Iterator[Row]]:
    """The text under each usual separator. Only the right one yields a header."""
    try:
        text = decode(data)
    except UnicodeDecodeError as error:
        raise BadInput("Это не CSV и не XLSX, или текст повреждён. Сохраните файл заново.") from error

    def rows(separator: str) -> Iterator[Row]:
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
        try:
            yield from enumerate(reader, 1)
        except csv.Error as error:
            raise BadInput(f"Строка {reader.line_num} не разобрана: проверьте кавычки.") from error

    return map(rows, ";,\t|")


def _sheets(data: bytes) -> Iterator[Iterator[Row]]:
    import openpyxl  # slow to load, and seldom needed

    broken = BadInput("Книга повреждена или сохранена не как XLSX.")

    def rows(sheet: Any) -> Iterator[Row]:
        sheet.reset_dimensions()  # some programs record a wrong size
        try:
            for number, cells in enumerate(islice(sheet.iter_rows(), 2**20), 1):
                yield number, [_text(cell) for cell in cells[:MOST_COLUMNS]]
        except Exception as error:  # openpyxl has no exception of its own for damaged XML
            raise broken from error

    try:
        _check_size(data)
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    except BadInput:
        raise
    except Exception as error:
        raise broken from error
    return (rows(sheet) for sheet in book.worksheets if sheet.sheet_state == "visible")


def _check_size(data: bytes) -> None:
    """Refuse in a moment what would take minutes to parse. A member cannot unpack past its stated size."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED:
            raise BadInput("В распакованном виде книга больше 200 МБ. Разделите её или сохраните как CSV.")
        for name in archive.namelist():
            if name.startswith("xl/worksheets/"):
                with archive.open(name) as sheet:
                    chunks = iter(lambda: sheet.read(2**20), b"")
                    filled = sum(chunk.count(b"</c></row>") for chunk in chunks)
                if filled > MOST_ROWS + HEADER_WITHIN:
                    raise BadInput(_TOO_LONG)


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, date):
        return ExcelDate(value.strftime("%d.%m.%Y"))
    if isinstance(value, int | float) and not isinstance(value, bool):
        # A point named «02» may be the number 2 shown in the format 00.
        padded = re.fullmatch("0+", cell.number_format or "")
        return f"{value:.15g}".zfill(len(padded[0]) if padded else 0)
    return "" if value is None else str(value)
