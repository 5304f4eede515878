import io
import re
import zipfile
from datetime import date

import openpyxl
import pytest
from sqlalchemy import select

from app.equipment import importing
from app.equipment.models import Device
from app.errors import BadInput
from tests.support import import_devices

TABLE = """\
Станция;Вид;Название;Год ввода;Дата проверки;Напряжение на реле от, В;Напряжение на реле до, В
Учебная;Стрелка;1/3;1998;05.03.2021;;
Учебная;Стрелка;02;2004;;;
Учебная;РЦ;1П;;;15,5;18
"""
POINT = {"station": "Учебная", "kind": "point"}
ROWS = [
    POINT | {"name": "1/3", "year": "1998", "checked_on": "2021-03-05"},
    POINT | {"name": "02", "year": "2004"},
    POINT
    | {
        "kind": "track-circuit",
        "name": "1П",
        "track.relay-voltage:low": "15.5",
        "track.relay-voltage:high": "18",
    },
]


def quoted(separator):
    return "\n".join(separator.join(f'"{cell}"' for cell in line.split(";")) for line in TABLE.splitlines())


def workbook(*rows, formats=None):
    book = openpyxl.Workbook()
    book.active.append(["Пояснения"])
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    for cell, number_format in (formats or {}).items():
        sheet[cell].number_format = number_format
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


SAVED = {
    **{name: TABLE.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1251")},
    **{f"separator {mark!r}": quoted(mark).encode() for mark in ",\t|"},
    "title and gaps": ("sep=;\r\nРеестр, 2025 г.\r\n\r\n" + TABLE.replace("\n", "\r\n;;;\r\n")).encode(),
    "reordered capitals": "\n".join(
        ";".join(reversed((line.upper() if not n else line).split(";")))
        for n, line in enumerate(TABLE.splitlines())
    ).encode(),
    **{
        spelling: TABLE.replace("05.03.2021", spelling).encode()
        for spelling in (
            "5 марта 2021 г.",
            "5.3.21",
            "2021-03-05",
            "05/03/2021",
            "05-мар-21",
            "«05» марта 2021 года",
        )
    },
    "workbook": workbook(
        ["Реестр"],
        [],
        TABLE.splitlines()[0].split(";"),
        ["Учебная", "Стрелка", "1/3", date(1998, 6, 1), date(2021, 3, 5)],
        ["Учебная", "Стрелка", 2, 2004],
        ["Учебная", "РЦ", "1П", None, None, 15.5, 18],
        formats={"C5": "00"},
    ),
}


@pytest.mark.parametrize("way", SAVED)
def test_the_same_table_reads_the_same_however_it_was_saved(library, way):
    parsed = importing.parse(library, SAVED[way])
    assert (list(parsed.rows.values()), parsed.problems) == (ROWS, [])


@pytest.mark.parametrize(
    ("line", "column", "cause"),
    [
        (";Стрелка;5", "Станция", "Укажите станцию"),
        ("Учебная;Семафор;5", "Вид", "неизвестен"),
        ("Учебная;Стрелка;", "Название", "Не заполнено"),
        ("Учебная;Стрелка;01.мар", "Название", "Excel превратил"),
        ("Учебная;Стрелка;5;98", "Год ввода", "не год"),
        ("Учебная;Стрелка;5;;31.02.2021", "Дата проверки", "не дата"),
        ("Учебная;РЦ;2П;;;18;15", "Напряжение на реле от", "больше верхнего"),
        ("Учебная;РЦ;2П;;;15 А", "Напряжение на реле от", "это ток"),
        ("Учебная;Стрелка;5;;;15", "Напряжение на реле от", "такой нормы нет"),
        ("учебная;Стрелка;1/3;2000", "Название", "в строке 2"),
        ("Учебная;РЦ;2П;;;15;5;18", "", "Значений больше"),
    ],
)
def test_an_error_is_named_by_row_and_column(library, line, column, cause):
    [problem] = importing.parse(library, (TABLE + line).encode()).problems
    assert problem[:2] == (5, column) and cause in problem.message


def test_a_name_that_excel_turned_into_a_date_is_not_guessed_back(library):
    content = workbook(["Станция", "Вид", "Название"], ["Учебная", "Стрелка", date(2025, 3, 1)])
    assert "Excel превратил" in importing.parse(library, content).problems[0].message


def test_a_column_in_another_unit_is_reported_and_not_misread(library):
    parsed = importing.parse(library, "Станция;Вид;Название;Длина, км\nУчебная;РЦ;1П;1,2".encode())
    assert parsed.ignored == ["Длина, км"] and "length" not in parsed.rows[2]


def padded_workbook(name, chunk, times):
    buffer = io.BytesIO(workbook(["Станция", "Вид", "Название"]))
    with (
        zipfile.ZipFile(buffer, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open(name, "w") as member,
    ):
        for _ in range(times):
            member.write(chunk)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: (TABLE + "Учебная;Стрелка;5\n" * 99_998).encode(), "100 000 строк"),
        (
            lambda: padded_workbook("xl/worksheets/sheet9.xml", b"<row><c></c></row>" * 1000, 101),
            "100 000 строк",
        ),
        (lambda: padded_workbook("xl/media/pad", bytes(2**20), 201), "200 МБ"),
        (lambda: SAVED["workbook"][:2000], "повреждена"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(600), "старый формат"),
        (lambda: b"one;two\n1;2", "строка заголовков"),
        (lambda: TABLE.splitlines()[0].encode(), "ни одной строки"),
    ],
)
def test_a_file_that_cannot_be_used_is_refused_with_its_cause(library, make, cause):
    with pytest.raises(BadInput, match=cause):
        importing.parse(library, make())


@pytest.fixture
def stored(database):
    def devices():
        with database.read() as session:
            return {device.name: (device.year, device.type) for device in session.scalars(select(Device))}

    return devices


def test_nothing_is_stored_by_a_preview_or_from_a_file_with_one_error(supervisor, stored):
    supervisor.post("/devices/import", files={"file": ("a.csv", TABLE.encode())})
    preview = import_devices(supervisor, TABLE + "Учебная;Семафор;5")
    assert (
        preview.status_code == 422
        and "<td>5</td><td>Вид</td>" in preview.text
        and "action=" not in preview.text
    )
    assert stored() == {}


def test_a_second_import_updates_and_neither_duplicates_nor_erases(supervisor, stored):
    import_devices(supervisor, TABLE)
    assert "Новых: 0. Изменится: 0. Без изменений: 3." in import_devices(supervisor, SAVED["workbook"]).text
    preview = import_devices(
        supervisor, "Станция;Вид;Название;Тип\nУЧЕБНАЯ ;стр.;1/3;СП-6\nУчебная;Стрелка;2;"
    )
    assert "Новых: 1. Изменится: 1." in preview.text
    assert stored() == {"1/3": (1998, "СП-6"), "02": (2004, None), "1П": (None, None), "2": (None, None)}
    assert supervisor.post(re.search('action="([^"]+)"', preview.text)[1]).status_code == 409


def test_a_limit_that_contradicts_the_stored_one_is_refused(supervisor):
    import_devices(supervisor, TABLE)
    assert (
        "больше верхнего"
        in import_devices(supervisor, "Станция;Вид;Название;Напряжение на реле от\nУчебная;РЦ;1П;20").text
    )


def test_the_blank_template_is_a_header_that_imports(supervisor, library):
    content = supervisor.get("/devices/import/template").content + "Учебная;;;Стрелка;5".encode()
    parsed = importing.parse(library, content)
    assert (parsed.ignored, parsed.problems, len(parsed.rows)) == ([], [], 1)


def test_a_footer_does_not_become_a_station(library):
    assert {problem.row for problem in importing.parse(library, (TABLE + "Итого: 3").encode()).problems} == {
        5
    }
