"""The short lists that graphs refer to."""

from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from app.reference.files import Content, Id, Text

MANUAL = "«Сборник методик и алгоритмов поиска и устранения неисправностей в устройствах СЦБ»"

METRO = "metro"  # the family of all the metro's graphs, and how the ids of its norms begin

Railway = Literal["main", "metro"]


def railway_of(name: str) -> Railway:
    """Whose a family, a norm or a topic is. The two differ in equipment, norms and procedures."""
    return "metro" if name.partition(".")[0] == METRO else "main"


class Family(Content):
    id: Id
    title: Text
    hint: Text


class Place(Content):
    id: Id
    title: Text
    minutes: float = Field(ge=0)  # on the way out from the duty officer's panel


class DeviceKind(Content):
    id: Id
    title: Text
    names: list[Text] = Field(default_factory=list)  # what else it is called in imported tables
    families: list[Id] = Field(default_factory=list)  # whose graphs suit it
    forms: list[Id] = Field(default_factory=list)
    norms: dict[Id, Text] = Field(default_factory=dict)  # those it has its own limits for, by column name


class Topic(Content):
    """Something that the sources tell how to troubleshoot. Graphs name theirs in `covers`."""

    id: Id
    title: Text
    book: Id
    section: Text | None = None
    logic: Literal["text", "hints", "none"]  # how much of it the source's prose gives

    @property
    def family(self) -> str:
        return self.id.partition(".")[0]


class SearchTables(Content):
    synonyms: list[list[Annotated[Text, StringConstraints(pattern=r"[^\W_]")]]]
    minor: list[Text]
    endings: list[Text]
    latin_keys: str
    russian_keys: str

    @model_validator(mode="after")
    def _keys_pair_up(self) -> Self:
        if len(self.latin_keys) != len(self.russian_keys):
            raise ValueError("в latin_keys и russian_keys разное число клавиш")
        return self
