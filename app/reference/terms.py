"""The short lists that graphs refer to."""

from pydantic import Field

from app.reference.files import Content, Id, Text

MANUAL = "«Сборник методик и алгоритмов поиска и устранения неисправностей в устройствах СЦБ»"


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
