"""The investigation checklists' file format. docs/reports.md describes it."""

from typing import Literal, Self

from pydantic import Field, model_validator

from app.reference.files import Content, Id, Text

GENERAL = "general"  # heads every report

FieldType = Literal["text", "long-text", "date", "datetime", "number", "choice", "attachment", "norm-fact"]

# What a field can be filled from. The part before the dot is shown as the value's origin.
Fill = Literal[
    "incident.station",
    "incident.device",
    "incident.summary",
    "incident.cause",
    "incident.started_at",
    "incident.restored_at",
    "incident.duration",
    "incident.permitted",
    "incident.workers",
    "register.district",
    "register.type",
    "register.system",
    "register.album",
    "register.year",
    "register.normal",
    "register.length",
    "register.checked_on",
]


class FormField(Content):
    id: Id
    label: Text
    type: FieldType = "text"
    group: Text | None = None  # a heading that starts here and holds until the next
    hint: Text | None = None
    options: list[Text] = Field(default_factory=list)
    unit: Text | None = None  # a name from app.reference.units, or a label such as «руб.»
    norm: Id | None = None  # gives a pair its limits, and its fact from the run's last such reading
    fill: Fill | None = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if (self.type == "choice") != (len(self.options) > 1):
            raise ValueError("options, не меньше двух, нужны только полю choice")
        if self.type == "norm-fact" and bool(self.unit) == bool(self.norm):
            raise ValueError("полю norm-fact нужно одно из двух: unit или norm")
        if self.norm and self.type != "norm-fact":
            raise ValueError("norm бывает только у поля norm-fact")
        return self


class Form(Content):
    id: Id
    section: Text
    title: Text
    about: Text | None = None
    deadline_hours: int | None = Field(default=None, gt=0)
    deadline_source: Text | None = None
    fields: list[FormField] = Field(min_length=1)

    @model_validator(mode="after")
    def _distinct(self) -> Self:
        ids = [field.id for field in self.fields]
        if repeated := sorted({name for name in ids if ids.count(name) > 1}):
            raise ValueError(f"повторяются поля: {', '.join(repeated)}")
        return self

    @property
    def order(self) -> list[str]:
        return [part.zfill(4) for part in self.section.split(".")]
