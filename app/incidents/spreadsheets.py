"""Rows as CSV or XLSX, in chunks, so that an export of any length takes the same memory.

The workbook is written here because the libraries send nothing until they have built the whole file.
"""

import csv
import io
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from itertools import chain, islice
from xml.sax.saxutils import escape

from app.reference.text import clean

Cell = str | int | datetime | None  # a time is local, with its zone ignored
Rows = Iterable[Sequence[Cell]]

SHEET_ROWS = 2**20 - 1  # Excel's limit, less the header
_BATCH = 500
_EXCEL_EPOCH = 693_594  # the ordinal of its day 0

_MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_STYLES = (
    f'<styleSheet {_MAIN}><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy\\ hh:mm"/></numFmts>'
    '<fonts><font><sz val="11"/></font><font><b/><sz val="11"/></font></fonts>'
    '<fills><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills>'
    "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>"
    '<cellXfs><xf/><xf numFmtId="164" applyNumberFormat="1"/><xf fontId="1" applyFont="1"/></cellXfs>'
    '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)


def as_csv(headings: Sequence[str], rows: Rows) -> Iterator[bytes]:
    """With the mark and the semicolons that Russian Excel expects."""

    def shown(cell: Cell) -> Cell:
        if isinstance(cell, datetime):
            return cell.strftime("%d.%m.%Y %H:%M")
        # A spreadsheet would run such a cell as a formula.
        return f"'{cell}" if isinstance(cell, str) and cell.lstrip().startswith(tuple("=+-@")) else cell

    yield "\ufeff".encode()
    for batch in _batches(chain([headings], rows)):
        text = io.StringIO()
        csv.writer(text, delimiter=";").writerows(map(shown, row) for row in batch)
        yield text.getvalue().encode()


def as_xlsx(headings: Sequence[str], widths: Sequence[int], rows: Rows) -> Iterator[bytes]:
    """Text goes in as inline strings, which are never formulas. A full sheet continues on the next."""
    pipe = _Pipe()
    top = (
        f'<worksheet {_MAIN}><sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
        "</sheetView></sheetViews><cols>"
        + "".join(
            f'<col min="{n}" max="{n}" width="{width}" customWidth="1"/>' for n, width in enumerate(widths, 1)
        )
        + "</cols><sheetData><row>"
        + "".join(f'<c s="2" t="inlineStr"><is><t>{escape(heading)}</t></is></c>' for heading in headings)
        + "</row>"
    )
    with zipfile.ZipFile(pipe, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        rest, sheets = iter(rows), 0
        while (first := list(islice(rest, 1))) or not sheets:
            sheets += 1
            with archive.open(f"xl/worksheets/sheet{sheets}.xml", "w") as sheet:
                sheet.write(top.encode())
                for batch in _batches(chain(first, islice(rest, SHEET_ROWS - 1))):
                    sheet.write("".join(f"<row>{''.join(map(_cell, row))}</row>" for row in batch).encode())
                    yield pipe.drain()
                sheet.write(b"</sheetData></worksheet>")
        for name, xml in _package(range(1, sheets + 1)).items():
            archive.writestr(name, xml)
    yield pipe.drain()


class _Pipe(io.RawIOBase):
    def __init__(self) -> None:
        self.chunks: list[bytes] = []

    def write(self, data: bytes, /) -> int:  # type: ignore[override]
        self.chunks.append(bytes(data))
        return len(data)

    def drain(self) -> bytes:
        chunks, self.chunks = self.chunks, []
        return b"".join(chunks)


def _batches(rows: Rows) -> Iterator[list[Sequence[Cell]]]:
    rest = iter(rows)
    return iter(lambda: list(islice(rest, _BATCH)), [])


def _cell(cell: Cell) -> str:
    if isinstance(cell, datetime):
        return (
            f'<c s="1"><v>{cell.toordinal() - _EXCEL_EPOCH + (cell.hour * 60 + cell.minute) / 1440}</v></c>'
        )
    if isinstance(cell, int):
        return f"<c><v>{cell}</v></c>"
    return f'<c t="inlineStr"><is><t>{escape(clean(cell))}</t></is></c>' if cell else "<c/>"


def _package(sheets: range) -> dict[str, str]:
    parts = {"workbook": "sheet.main", "styles": "styles"} | {
        f"worksheets/sheet{n}": "worksheet" for n in sheets
    }
    links = [*(("worksheet", f"worksheets/sheet{n}.xml") for n in sheets), ("styles", "styles.xml")]

    def relationships(targets: list[tuple[str, str]]) -> str:
        items = (
            f'<Relationship Id="rId{n}" Type="{_RELATIONS}/{kind}" Target="{to}"/>'
            for n, (kind, to) in enumerate(targets, 1)
        )
        return f'<Relationships xmlns="{_PACKAGE}/relationships">{"".join(items)}</Relationships>'

    return {
        "[Content_Types].xml": (
            f'<Types xmlns="{_PACKAGE}/content-types">'
            '<Default Extension="rels" '
            'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
            + "".join(
                f'<Override PartName="/xl/{part}.xml" ContentType="{_TYPE}.{kind}+xml"/>'
                for part, kind in parts.items()
            )
            + "</Types>"
        ),
        "_rels/.rels": relationships([("officeDocument", "xl/workbook.xml")]),
        "xl/_rels/workbook.xml.rels": relationships(links),
        "xl/workbook.xml": (
            f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><sheets>'
            + "".join(f'<sheet name="Отказы {n}" sheetId="{n}" r:id="rId{n}"/>' for n in sheets)
            + "</sheets></workbook>"
        ),
        "xl/styles.xml": _STYLES,
    }
