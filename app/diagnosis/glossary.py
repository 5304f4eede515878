"""Abbreviations on the step page."""

from functools import lru_cache

from markupsafe import Markup

from app.content import Library
from app.graphs.schema import Ask, Node
from app.reference.abbreviations import Glossary

_TAPPABLE = Markup('<abbr role="button" tabindex="0" title="{}"><span>{}</span></abbr>')
_WORDED = ("text", "detail", "caution", "why", "remedy", "retest", "tell", "who", "instrument", "erratum")


@lru_cache(maxsize=64)
def glossary(library: Library, family: str) -> Glossary:
    return Glossary(library.abbreviations, family)


@lru_cache(maxsize=2048)
def explained(text: str, terms: Glossary) -> Markup:
    """The text as HTML, in which an abbreviation opens its meaning on a tap."""
    return Markup().join(
        _TAPPABLE.format(meaning, piece) if meaning else piece for piece, meaning in terms.split(text)
    )


def abbreviations_of(node: Node, terms: Glossary) -> dict[str, str]:
    """All on a step, with those on its buttons, where a tap would give the answer."""
    answers = [answer.text for answer in node.answers.values()] if isinstance(node, Ask) else []
    return terms.used_in(
        [*(getattr(node, name, None) for name in _WORDED), *answers, *getattr(node, "spares", ())]
    )
