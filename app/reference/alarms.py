"""EBILock 950 alarm codes, and the decoding of a typed sequence of them."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field, StringConstraints

from app.errors import BadInput
from app.reference.files import Content, Id, Text
from app.reference.text import one_line

CLASSES = {
    "A": "система неработоспособна, вмешаться немедленно",
    "A/B": "вмешаться нужно; если объект не работает — немедленно",
    "B": "вмешаться нужно, но не срочно",
    "C": "сведения для обслуживания",
    "D": "сведения о работе системы",
    "E": "сведения для технического персонала",
}
CONTROLLERS = {"point": "стрелочный", "signal": "сигнальный", "relay": "релейный"}
MOST_CODES = 100

_EXAMPLE = "Код — два знака, например: 50, A1."
_OUTPUT = "A[1-9ABC]"
# A code has no letter O, so that can only be a zero.
_TO_LATIN = str.maketrans("АВБСЦДЕФХОO", "ABBCCDEFX00")
_FILLER = re.compile(r"(?:аларм|код)(?:ы|а|ов)?|alarms?|codes?|[оo][кk]|и", re.IGNORECASE)
_TOKEN = re.compile(rf"(?:0X)?(\w\w)|(\w\w)H|({_OUTPUT})-?((?!A)\w\w)|((?!A)\w\w)-?({_OUTPUT})")


class WithOutput(Content):
    """What changes when the code comes with the number of an output."""

    actions: list[Text]
    node: Id


class Alarm(Content):
    code: Annotated[str, StringConstraints(pattern=r"^[0-9B-F][0-9A-F]$")]
    severity: Literal["A", "A/B", "B", "C", "D", "E"] = Field(alias="class")
    meaning: Text
    detail: Text | None = None
    controllers: list[Literal["point", "signal", "relay"]] = Field(min_length=1)
    output: Literal["always", "sometimes"] | None = None  # whether the manual pairs it with A1–AC
    actions: list[Text] = Field(default_factory=list)
    on_repeat: list[Text] = Field(default_factory=list)  # if it comes again within an hour
    with_output: WithOutput | None = None
    erratum: Text | None = None
    source: Text
    graph: Id
    node: Id

    @property
    def id(self) -> str:
        return self.code

    @property
    def title(self) -> str:
        return f"Аларм {self.code}: {self.meaning}"

    @property
    def nodes(self) -> list[str]:
        """Every node of `graph` at which a run may start from this alarm."""
        return [self.node, *([self.with_output.node] if self.with_output else [])]

    @property
    def last_output(self) -> int:
        """Signal codes (5x) may name outputs A1–AC, point codes (2x) A1–A2, and the others none."""
        return {"5": 12, "2": 2}.get(self.code[0], 0)


@dataclass(frozen=True)
class Decoded:
    """A code with one of its outputs. With no `alarm`, the code is unknown or is an output left alone."""

    code: str
    alarm: Alarm | None
    output: int | None = None
    times: int = 1  # how often the sequence holds this pair

    @property
    def meaning(self) -> str:
        if self.alarm:
            return self.alarm.meaning
        if _output_of(self.code):
            return f"Выход {self.output} без кода отказа"
        return "Неизвестный код: в таблицах 11.2–11.5 его нет"

    @property
    def _variant(self) -> WithOutput | None:
        return self.alarm.with_output if self.alarm and self.output else None

    @property
    def node(self) -> str | None:
        entry = self._variant or self.alarm
        return entry.node if entry else None

    @property
    def typed(self) -> str:
        """Text that decodes to this pair."""
        return f"{self.code} A{self.output:X}" if self.output else self.code

    def repeats(self, said: bool | None) -> bool | None:
        return self.times > 1 or said

    def actions(self, repeated: bool | None = None) -> list[str]:
        """What to do, given whether the code has come before within the hour. None: nobody has said."""
        if not self.alarm:
            if _output_of(self.code):
                return ["Найдите на АРМ ШН код отказа, пришедший в соседней телеграмме, и введите оба."]
            return ["Сверьте код с АРМ ШН. Если он набран верно, обратитесь в сервисный центр."]
        actions = list((self._variant or self.alarm).actions)
        if self.alarm.severity == "B" and not repeated:
            actions.append("С согласия ДСП перезапустите ОК вручную.")
        if repeated:
            actions += self.alarm.on_repeat
        elif on_repeat := " ".join(self.alarm.on_repeat):
            actions.append(f"При повторе в течение часа: {on_repeat[0].lower()}{on_repeat[1:]}")
        return actions or ["Отдельных действий для этого кода Сборник не даёт."]

    def advice(self, repeated: bool | None = None) -> str | None:
        """The manual's rule about a repeat within an hour, as it bears on this code."""
        if not self.alarm:
            return None
        if repeated:
            return "Код повторился в течение часа: это не случайность, принимайте меры."
        if self.alarm.severity == "A":
            return "Класс A: проверьте объект сразу, не дожидаясь повтора."
        if self.alarm.severity in ("D", "E"):
            return "Одиночный код мер не требует. Меры нужны, если он повторится в течение часа."
        return (
            "Одиночный код может быть случайным. Если объект работает, возьмите его под наблюдение: "
            "меры нужны при повторе в течение часа."
        )


def decode(text: str, alarms: Mapping[str, Alarm]) -> list[Decoded]:
    """An entry for each distinct pair of code and output, in the order typed."""
    lines = [codes for line in re.split(r"[;\n]", text) if (codes := _codes(line))]
    if not lines:
        raise BadInput(f"Введите код аларма. {_EXAMPLE}")
    if sum(map(len, lines)) > MOST_CODES:
        raise BadInput(f"Кодов больше {MOST_CODES}. Введите коды одного контроллера за последний час.")
    # «A1; 50» can only be one pair, so a line of nothing but outputs cancels the division into lines.
    if any(all(map(_output_of, line)) for line in lines):
        lines = [[code for line in lines for code in line]]
    pairs = Counter(pair for line in lines for pair in _pairs(line, alarms))
    return [Decoded(code, alarms.get(code), output, times) for (code, output), times in pairs.items()]


def _codes(line: str) -> list[str]:
    codes: list[str] = []
    for typed in re.split(r"[\s,/+]+", re.sub("[–—−]", "-", one_line(line))):
        word = typed.strip(".:-()[]«»\"'")
        if not word or _FILLER.fullmatch(word):
            continue
        if not (match := _TOKEN.fullmatch(word.upper().translate(_TO_LATIN))):
            raise BadInput(f"«{word[:30]}» не похоже на код аларма. {_EXAMPLE}")
        codes += filter(None, match.groups())
    return codes


def _output_of(code: str) -> int | None:
    return int(code[1], 16) if re.fullmatch(_OUTPUT, code) else None


def _pairs(codes: list[str], alarms: Mapping[str, Alarm]) -> list[tuple[str, int | None]]:
    """Give each output to a code beside it. The telegrams come in either order, and so may be typed."""
    outputs = {at: output for at, code in enumerate(codes) if (output := _output_of(code))}
    owners: dict[int, int] = {}

    def need(at: int) -> int:
        alarm = alarms.get(codes[at])
        return ["always", "sometimes", None].index(alarm.output if alarm else None)

    def claim(owner: int, at: int) -> bool:
        alarm = alarms.get(codes[owner])
        free = at in outputs and at not in owners and (not alarm or outputs[at] <= alarm.last_output)
        if free:
            owners[at] = owner
        return free

    # Codes that always name an output choose first, on the side where the last one was found.
    side = 1 if len(codes) - 1 in outputs else -1
    for at in sorted((at for at in range(len(codes)) if at not in outputs), key=need):
        if not claim(at, at + side) and claim(at, at - side):
            side = -side
    # One code may name several outputs in a row.
    for step in (side, -side):
        for at in sorted(outputs)[::step]:
            if at - step in owners:
                claim(owners[at - step], at)
            elif 0 <= at - step < len(codes) and at - step not in outputs:
                claim(at - step, at)

    pairs: list[tuple[str, int | None]] = []
    for at, code in enumerate(codes):
        if at not in owners:
            named = [outputs[each] for each in sorted(owners) if owners[each] == at]
            pairs += [(code, output) for output in named] or [(code, outputs.get(at))]
    return pairs
