from decimal import Decimal

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from app.errors import BadInput
from app.reference.readings import parse_reading
from app.reference.units import UNITS

SPELLINGS = {
    ("V", "75"): ["75", " 75 ", "75В", "75 в", "75 V", "75 B", "75 вольт", "+75", "75,0", "75.", "0,075 кВ",
                  "75 000 мВ", "75\u00a0000 mV", "75\u202f000мв", "7,5e1", "７５", "\ufeff75", "75 В."],
    ("V", "0.5"): [",5", ".5", "500 милливольт", "500 mv"],
    ("V", "-12.5"): ["-12,5", "−12,5 В", "– 12.5"],
    ("mA", "57"): ["57", "0,057 А", "0.057 A", "57 ма", "57 mA", "57000 мкА", "57000 µA", "57 миллиампер"],
    ("ohm", "0.28"): ["280 мОм", "280 mΩ", "280 mohm", "0,28 Ом", "0,28 ома", "0.28 Ω", "280 миллиом"],
    ("kohm", "2000"): ["2 МОм", "2 Мом", "2 MΩ", "2 Mohm", "2М", "2 мегаома", "2 мегома",
                       "2 000", "2000к", "2000 КОМ"],
    ("s", "0.15"): ["150 мс", "150 ms", "0,15 с", "0,15 c", "0.15 сек", "150 миллисекунд", "150 мсек"],
    ("s", "78"): ["1,3 мин", "78 секунд"],
    ("Hz", "50"): ["50 Гц", "50hz", "0,05 кГц", "50 герц"],
    ("mT", "-10"): ["-10", "-0,01 Тл", "−10 мТл", "-10 mT"],
    ("%", "12"): ["12%", "12 процентов"],
    ("mm", "9"): ["9 мм", "0,9 см", "9 mm", "0,009 м"],
    ("km", "1.5"): ["1,5 км", "1500 м", "1.5 km"],
    ("h", "1.5"): ["1,5 ч", "90 мин", "1,5 часа", "5400 с"],
    ("day", "2"): ["2 суток", "48 часов", "2 дня"],
    ("uF", "500"): ["500 мкФ", "500 uF", "0,5 мФ", "500 микрофарад"],
    ("N", "3500"): ["3500 Н", "3,5 кН", "3500 ньютонов"],
    ("N", "980.665"): ["100 кгс"],
    ("W", "25"): ["25 Вт", "25 ватт", "0,025 kW"],
    ("kVA", "80"): ["80 кВА", "80 кВ·А", "80 000 VA"],
    ("deg", "90"): ["90°", "90 градусов", "90 град."],
    ("degC", "-5"): ["-5 °C", "−5°С", "-5°", "-5 С", "-5 градусов", "-5 ℃"],
    ("km/h", "120"): ["120 км/ч", "120 km/h"],
    ("ohm-km", "1"): ["1 Ом·км", "1 Ом км", "1 ом*км"],
    ("ohm", "Infinity"): ["OL", "0L", "O.L", "ol", "∞", "обрыв", "OL МОм"],
}  # fmt: skip


@pytest.mark.parametrize(
    ("text", "unit", "value"), [(text, *meaning) for meaning, texts in SPELLINGS.items() for text in texts]
)
def test_what_people_type_is_read_exactly(text, unit, value):
    assert parse_reading(text, UNITS[unit]).value == Decimal(value)


@pytest.mark.parametrize(
    ("text", "current"),
    [
        *(
            (text, "ac")
            for text in ["~220", "220 В~", "220 VAC", "220 V AC", "AC220V", "220 В перем.", "220 (AC)"]
        ),
        *((text, "dc") for text in ["=220", "220 В=", "220VDC", "220 В постоянного тока", "220 ⎓", "DC 220"]),
        ("220 В", None),
    ],
)
def test_a_mark_of_current_is_recognised(text, current):
    reading = parse_reading(text, UNITS["V"])
    assert (reading.value, reading.current) == (220, current)


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("", "V", "Введите показание"),
        ("много", "V", "нет числа"),
        ("nan", "V", "нет числа"),
        ("75 А", "V", "это ток, а здесь измеряется напряжение"),
        ("75 Ом", "V", "это сопротивление"),
        ("20 °C", "deg", "это температура, а здесь измеряется угол"),
        ("5 к", "deg", "незнакома"),
        ("75 попугаев", "V", "незнакома"),
        ("5 мом", "ohm", "неоднозначна"),
        ("5 МОМ", "ohm", "неоднозначна"),
        ("80 МА", "mA", "неоднозначна"),
        ("5 м", "ohm", "Одной буквы"),
        ("1,234.5", "V", "больше одного разделителя"),
        ("1.200.000", "ohm", "больше одного разделителя"),
        ("12 5", "V", "неоднозначна"),
        ("0 120", "V", "неоднозначна"),
        ("60-90", "V", "несколько чисел"),
        ("1~200", "V", "несколько чисел"),
        ("4к7", "ohm", "несколько чисел"),
        ("10²", "V", "Степени"),
        (">100", "V", "не даёт точного"),
        ("1.", "ohm", "выход за предел"),
        ("~24 DC", "V", "Оставьте одну"),
        ("обрыв", "V", "вывод, а не показание"),
        ("7" * 100, "V", "слишком длинная"),
    ],
)
def test_a_bad_entry_is_refused_with_its_cause(text, unit, cause):
    with pytest.raises(BadInput, match=cause):
        parse_reading(text, UNITS[unit])


@given(st.text(alphabet="0123456789 ,.-+eEмМкВвОоmMVAac~=%∞OL()", max_size=12) | st.text(max_size=12))
@example("-")
@example("e5")
@example(",e5")
def test_any_text_gives_a_number_or_a_message(text):
    try:
        assert not parse_reading(text, UNITS["V"]).value.is_nan()
    except BadInput as error:
        assert str(error).endswith(".")
