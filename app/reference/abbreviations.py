"""Abbreviations, and finding them in a text."""

import re
from collections.abc import Iterable, Iterator

from pydantic import Field

from app.reference.files import Content, Id, Text

# A lone capital is a word at the start of a sentence («В цепи…») and a unit after a number («12 В»).
_NO_NAME_AFTER = re.compile(r"(?:^|[.!?\d])\s*$")


class Abbreviation(Content):
    short: Text
    meaning: Text
    families: list[Id] = Field(default_factory=list)  # none: it means the same everywhere


def merged(abbreviations: Iterable[Abbreviation]) -> list[Abbreviation]:
    """In alphabetical order, with those that several files explain alike made one."""
    found: dict[tuple[str, str], Abbreviation] = {}
    for item in abbreviations:
        key = (item.short, item.meaning.casefold().replace("ё", "е").rstrip("."))
        if same := found.get(key):
            both = same.families and item.families and list(dict.fromkeys(same.families + item.families))
            item = same.model_copy(update={"families": both})
        found[key] = item
    return sorted(found.values(), key=lambda item: (item.short.casefold(), bool(item.families)))


class Glossary:
    """What abbreviations mean in one family's graphs. The family's own meaning hides the general one."""

    def __init__(self, abbreviations: Iterable[Abbreviation], family: str) -> None:
        general: dict[str, list[str]] = {}
        own: dict[str, list[str]] = {}
        for item in abbreviations:
            if family in item.families or not item.families:
                (own if item.families else general).setdefault(item.short, []).append(item.meaning)
        self.meanings = {short: "; ".join(meanings) for short, meanings in (general | own).items()}
        names = "|".join(map(re.escape, sorted(self.meanings, key=len, reverse=True))) or "(?!)"
        # A part of a longer name is something else: СП-6 is a point machine, and no track relay.
        self._pattern = re.compile(rf"(?<![\w-])(?:{names})(?![\w-])")

    def split(self, text: str) -> Iterator[tuple[str, str | None]]:
        """The whole text in pieces. An abbreviation comes with its meaning, the first time it occurs."""
        done, seen = 0, set()
        for match in self._pattern.finditer(text):
            short = match[0]
            if short in seen or (len(short) == 1 and _NO_NAME_AFTER.search(text, 0, match.start())):
                continue
            seen.add(short)
            yield text[done : match.start()], None
            yield short, self.meanings[short]
            done = match.end()
        yield text[done:], None

    def used_in(self, texts: Iterable[str | None]) -> dict[str, str]:
        return {piece: meaning for text in texts for piece, meaning in self.split(text or "") if meaning}
