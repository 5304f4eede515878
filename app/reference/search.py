"""The search engine: words become terms, and terms rank entries. docs/search.md describes the algorithm.

It is kept small, with all that it knows of Russian in `SearchTables`, so that it can be ported to the tablet.
"""

import math
import re
from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, takewhile

from rapidfuzz import process
from rapidfuzz.distance import OSA

from app.reference.terms import SearchTables
from app.reference.text import fold

Terms = dict[str, float]  # each with its weight, from 0 to 1

MOST_WORDS, MOST_LETTERS = 16, 300
SYNONYM, BEGUN, KIN, TYPO, MINOR = 0.9, 0.8, 0.6, 0.7, 0.2

# The hyphen of «СП-6» is dropped, so that the name is one word however it is typed.
_HYPHEN_IN_NAME = re.compile(r"(?<=[^\W\d])-(?=\d)")
_WORD = re.compile(r"[^\W_]+")


def split(text: str) -> list[str]:
    return _WORD.findall(_HYPHEN_IN_NAME.sub("", fold(text)))


class Language:
    """Turns text into terms: the stems of its words, and `#N` for each name from row N of the synonyms."""

    def __init__(self, tables: SearchTables) -> None:
        self.minor = {fold(word) for word in tables.minor}
        self._endings = set(tables.endings)
        latin, russian = tables.latin_keys, tables.russian_keys
        self.layouts = [str.maketrans(latin, russian), str.maketrans(russian[::-1], latin[::-1])]
        self.synonyms = {
            tuple(map(self.stem, split(name))): f"#{row}"
            for row, names in enumerate(tables.synonyms)
            for name in names
        }
        self._first_words = {name[0] for name in self.synonyms}

    def stem(self, word: str) -> str:
        if len(word) > 5 and word.endswith(("ся", "сь")):
            word = word[:-2]
        for cut in range(min(4, len(word) - 3), 0, -1):
            if word[-cut:] in self._endings:
                return word[:-cut]
        return word

    def synonym_at(self, stems: Sequence[str], at: int) -> tuple[str | None, int]:
        """The longest name that begins at a word, and how many words it takes."""
        if stems[at] in self._first_words:
            for length in range(min(3, len(stems) - at), 0, -1):
                if row := self.synonyms.get(tuple(stems[at : at + length])):
                    return row, length
        return None, 1

    def terms(self, text: str) -> set[str]:
        stems = [self.stem(word) for word in split(text)]
        return {*stems, *(row for at in range(len(stems)) if (row := self.synonym_at(stems, at)[0]))}


@dataclass(frozen=True)
class Slot:
    """One word of a query, or one name of several words."""

    terms: Terms  # any of these will do
    minor: bool
    found: dict[int, float]  # how well each entry answers it
    weight: float  # more for a word that few entries have

    def score(self, terms: Iterable[str]) -> float:
        return self.weight * max((self.terms.get(term, 0) for term in terms), default=0)


class Index:
    def __init__(self, language: Language, entries: Sequence[Mapping[str, float]]) -> None:
        self.language, self._size = language, len(entries)
        self._postings: dict[str, dict[int, float]] = {name[0]: {} for name in language.synonyms}
        for number, terms in enumerate(entries):
            for term, weight in terms.items():
                self._postings.setdefault(term, {})[number] = weight
        self._stems = sorted(term for term in self._postings if not term.startswith("#"))

    def read(self, query: str) -> list[Slot]:
        words = self._words(query)
        stems = [self.language.stem(word) for word in words]
        slots, at = [], 0
        while at < len(words):
            row, length = self.language.synonym_at(stems, at)
            minor = length == 1 and words[at] in self.language.minor and len(words) > 1
            if row and length > 1:
                terms = {row: 1.0}
            else:
                terms = self._near(words[at], begun=at == len(words) - 1 and not query[-1].isspace())
            slots.append(self._slot(terms, minor))
            at += length
        return slots

    def rank(self, slots: Sequence[Slot]) -> dict[int, float]:
        """The score of each entry that has a third or more of the words that matter."""
        scores: dict[int, float] = {}
        for slot in slots:
            for number, quality in slot.found.items():
                scores[number] = scores.get(number, 0) + slot.weight * quality
        major = [slot for slot in slots if not slot.minor]
        shares = {n: sum(n in slot.found for slot in major) / len(major) if major else 1 for n in scores}
        return {n: score * (1 + shares[n]) / 2 for n, score in scores.items() if shares[n] >= 1 / 3}

    def _words(self, query: str) -> list[str]:
        """Each piece is read in the keyboard layout in which it makes more sense, and «эц 4» is joined."""
        words: list[str] = []
        for piece in query[:MOST_LETTERS].lower().split()[:MOST_WORDS]:
            readings = [split(piece), *(split(piece.translate(keys)) for keys in self.language.layouts)]
            for word in max(readings, key=self._sense) if readings[0] else []:
                if words and word.isdigit() and words[-1].isalpha() and words[-1] + word in self._postings:
                    words[-1] += word
                else:
                    words.append(word)
        return words[:MOST_WORDS]

    def _sense(self, words: list[str]) -> float:
        """The share of letters in known words. Lone letters are all known, so they count for less."""
        known = sum(
            max(self._near(word, begun=True).values(), default=0) * (len(word) - 0.5) for word in words
        )
        return known / (sum(len(word) - 0.5 for word in words) + (len(words) - 1) / 2) if words else 0

    def _near(self, word: str, *, begun: bool) -> Terms:
        """The terms that a word may stand for. `begun` is for one that is still being typed."""
        stem = self.language.stem(word)
        near: Terms = {}
        known = stem in self._postings
        # Short names such as ПК and З are taken as typed.
        if len(stem) >= 5 or (begun and len(word) >= 2 and (len(word) >= 4 or not known)):
            later = islice(self._stems, bisect_left(self._stems, stem), None)
            longer = takewhile(lambda term: term.startswith(stem), later)
            near |= dict.fromkeys(longer, BEGUN if begun and not known else KIN)
        near |= {stem[:cut]: KIN for cut in range(max(5, len(stem) - 3), len(stem))}
        if not known and len(word) >= 4 and word.isalpha():
            slips = 2 if len(stem) >= 8 else 1
            for form in {word, stem}:
                alike = process.extract(
                    form, self._stems, scorer=OSA.distance, score_cutoff=slips, limit=None
                )
                near |= {term: max(TYPO, near.get(term, 0)) for term, _, _ in alike if len(term) >= 4}
        near = {term: quality for term, quality in (near | {stem: 1.0}).items() if term in self._postings}
        for term, quality in list(near.items()):
            if row := self.language.synonyms.get((term,)):
                near[row] = max(near.get(row, 0), quality * SYNONYM)
        return near

    def _slot(self, terms: Terms, minor: bool) -> Slot:
        found: dict[int, float] = {}
        for term, quality in terms.items():
            for number, weight in self._postings.get(term, {}).items():
                found[number] = max(found.get(number, 0), quality * weight)
        rarity = math.log(1 + self._size / (5 + sum(found.values())))
        return Slot(terms, minor, found, rarity * (MINOR if minor else 1))
