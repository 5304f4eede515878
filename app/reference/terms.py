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
