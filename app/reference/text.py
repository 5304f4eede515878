"""Making typed text safe to store and fit to compare."""

import re
import unicodedata

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_UNSTORABLE = re.compile(r"[\x00\ud800-\udfff]")
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))
_LOOK_ALIKES = str.maketrans("abcehkmoptxyё–—−‐", "авсенкмортхуе----")


def storable(text: str) -> str:
    """PostgreSQL holds no NUL, and UTF-8 no lone surrogate."""
    return _UNSTORABLE.sub("\ufffd", text)


def clean(text: str) -> str:
    """Without the control characters that XML, and so DOCX and XLSX, cannot hold."""
    return _CONTROL.sub(" ", text.replace("\r\n", "\n")).strip()


def one_line(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", clean(text)).translate(_INVISIBLE).split())


def fold(text: str) -> str:
    """The same for texts that differ in case, spacing, ё, dashes or Latin look-alikes. SQL cannot do this."""
    return one_line(unicodedata.normalize("NFKC", text.replace("№", " "))).casefold().translate(_LOOK_ALIKES)


def words(text: str) -> list[str]:
    """Folded words. A point's name such as «1/3» is one word."""
    return re.findall(r"[^\W_]+(?:/[^\W_]+)*", fold(text))
