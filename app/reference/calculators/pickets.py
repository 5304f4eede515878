"""Places on the line, as kilometre and picket."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Self

from app.errors import BadInput
from app.reference.calculators.fields import Field

_KM = r"(?:км|km|кm|kм|километр[а-я]*)\.?"
_PICKET = r"(?:пк|pk|пикет[а-я]*)\.?"
_ORDINAL = r"(?:-?(?:ый|ой|ий|й|ом))?"
_METRES = r"(?:[ ,+]+(?P<metres>\d{1,4}) ?(?:м|m|метр[а-я]*)?\.?)?"
_K, _P = rf"(?P<km>\d{{1,5}})(?!\d){_ORDINAL}", rf"(?P<picket>\d{{1,3}})(?!\d){_ORDINAL}"
_SPELLINGS = [
    re.compile(pattern + _METRES)
    for pattern in (
        rf"(?:{_K} ?{_KM})[ ,]*(?:{_PICKET} ?)?{_P}(?: ?{_PICKET})?",
        rf"(?:{_KM} ?)?{_K}[ ,]*{_PICKET} ?{_P}",
        rf"(?:{_KM} ?)?{_K}(?: ?[/\\-] ?|,? ){_P}(?: ?{_PICKET})?",
        rf"{_PICKET} ?{_P}[ ,]*(?:{_KM} ?)?{_K}(?: ?{_KM})?",
        rf"{_P} ?{_PICKET}[ ,]*{_K} ?{_KM}",
    )
]


@dataclass(frozen=True)
class Place:
    """Both count from one, so «1 км 1 пк» is the first hundred metres of the line."""

    km: int
    picket: int
    metres: int | None = None  # from the start of the picket

    @classmethod
    def at(cls, distance: Decimal, *, exact: bool) -> Self:
        km, rest = divmod(int(distance), 1000)
        return cls(km + 1, rest // 100 + 1, rest % 100 if exact else None)

    @property
    def span(self) -> tuple[int, int]:
        """Its first and last metre from the start of the line."""
        start = (self.km - 1) * 1000 + (self.picket - 1) * 100
        return (start, start + 99) if self.metres is None else (start + self.metres, start + self.metres)

    def __str__(self) -> str:
        return f"{self.km} км {self.picket} пк" + ("" if self.metres is None else f" + {self.metres} м")


class PlaceField(Field):
    def parse(self, text: str) -> Place:
        text = re.sub(r"[–—−]", "-", text.lower())
        text = re.sub(r"(?<=пк|pk)(?=\d+ ?[мm]\.?$)", " ", text)  # «8пк40м»
        found = next(filter(None, (spelling.fullmatch(text) for spelling in _SPELLINGS)), None)
        if not found:
            raise BadInput("Укажите километр и пикет: «35 км 8 пк», «35/8» или «35 км 8 пк + 40 м».")
        place = Place(int(found["km"]), int(found["picket"]), int(m) if (m := found["metres"]) else None)
        if not place.km:
            raise BadInput("Километры считаются с первого.")
        if not 1 <= place.picket <= 10:
            raise BadInput("Пикеты в километре считаются с 1-го по 10-й.")
        if (place.metres or 0) > 99:
            raise BadInput("В пикете 100 м: метры указывают от 0 до 99.")
        return place
