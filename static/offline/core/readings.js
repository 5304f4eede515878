// Turning what a person typed into an exact quantity: app/reference/readings.py.
import { Decimal } from "./decimal.js";
import { BadInput } from "./errors.js";
import { escaped, pieces, strip } from "./text.js";
import { dimensionOf, parseUnit, unitNamed } from "./units.js";

const MAX_LENGTH = 60;
// JavaScript's \w, \d and \b know only ASCII.
const WORD = String.raw`[\p{L}\p{N}_]`;
const mark = (signs, latin, russian) => new RegExp(
  String.raw`[${signs}]|(?:(?<![\p{L}\p{Nl}_])|(?<=[vaв]))${latin}(?!${WORD})|(?<!${WORD})${latin}(?=\p{Nd})|${russian}[а-я]*\.?(?: тока?)?`,
  "giu",
);
const MARKS = { ac: mark("~∼∿", "ac", "перем"), dc: mark("=⎓", "dc", "пост") };
const OVER_RANGE = /^(?:\.?[o0о]\.?l\.?|∞|inf|over|обрыв|бесконечность|перегрузка|зашкал[а-я]*)/iu;
const NUMBER = /^[\d.,](?:[\d., ]*[\d.,])?(?:e[+-]?\d{1,2}(?!\d))?/i;
const WELL_FORMED = /^(?:\d+|[1-9]\d{0,2}(?: \d{3})+)?(?:[.,]\d+)?(?:e[+-]?\d+)?$/i;
const SEVERAL = "В записи несколько чисел. Введите одно показание.";

export function parseReading(text, unit) {
  if ([...text].length > MAX_LENGTH) throw new BadInput("Запись слишком длинная. Введите одно показание, остальное — в заметку.");
  if (/\p{No}/u.test(text)) throw new BadInput("Степени и простые дроби не читаются. Введите десятичное число, например 0,5.");
  const [signed, current] = takeMarks(pieces(text.replace(/\p{Cf}/gu, "").normalize("NFKC").replace(/[−–—‐‑]/g, "-")).join(" "));
  if (!signed) throw new BadInput(`Введите показание прибора: число в ${unit.label}.`);
  if ("<>≤≥±≈".includes(signed[0])) {
    throw new BadInput(`Знак «${signed[0]}» не даёт точного значения. Введите число, которое показал прибор.`);
  }
  const sign = signed[0] === "-" ? "-" : "";
  const rest = signed.replace(/^[+-] */, "");

  const [over] = OVER_RANGE.exec(rest) ?? [];
  if (over) {
    if (over.toLowerCase() === "обрыв" && unit.dimension !== "ohm") {
      throw new BadInput(`«Обрыв» — вывод, а не показание. Введите число в ${unit.label}, например 0.`);
    }
    typedUnit(rest.slice(over.length), unit);
    return { value: Decimal.of(`${sign}Infinity`), current };
  }
  const [digits] = NUMBER.exec(rest) ?? [];
  if (!digits) throw new BadInput(`В начале записи «${strip(text)}» нет числа. Введите число в ${unit.label}.`);
  const value = number(digits).times(Decimal.of(`${sign}1`));
  return { value: value.times(typedUnit(rest.slice(digits.length), unit).factor).over(unit.factor), current };
}

// Like parseReading, but `unit` is a name, and may also be empty or a plain label such as «руб.».
export function parseQuantity(text, unit) {
  if (unitNamed(unit)) return parseReading(text, unitNamed(unit)).value;
  const digits = unit ? text.replace(new RegExp(`${escaped(unit.replace(/\.+$/, ""))}\\.?$`, "iu"), "") : text;
  if (!/^[-+−]?[\p{Nd}\p{White_Space}\x1c-\x1f.,]+$/u.test(strip(digits))) {
    throw new BadInput(`${`Здесь нужно одно число${unit && `, в ${unit}`}`.replace(/\.+$/, "")}.`);
  }
  return parseReading(digits, unitNamed("%")).value;
}

function takeMarks(text) {
  const found = Object.keys(MARKS).filter((current) => text.search(MARKS[current]) >= 0);
  if (found.length > 1) throw new BadInput("Указан и постоянный, и переменный ток. Оставьте одну пометку.");
  if (!found.length) return [text, null];
  if (/\p{Nd} ?[~=] ?\p{Nd}/u.test(text)) throw new BadInput(SEVERAL);
  return [strip(text.replace(MARKS[found[0]], " ").replaceAll("( )", " ")), found[0]];
}

function number(typed) {
  if (typed === "1.") throw new BadInput("«1.» на многих приборах означает выход за предел. Введите OL или число 1.");
  const text = typed.replace(/\.$/, "");
  if (text.split(/[.,]/).length > 2) {
    throw new BadInput(`В числе «${text}» больше одного разделителя. Тысячи отделяйте пробелом: 1 200,5.`);
  }
  if (!text || !WELL_FORMED.test(text)) {
    throw new BadInput(`Запись «${text}» неоднозначна. Введите одно число, например 12,5 или 1 200.`);
  }
  return Decimal.of(text.replaceAll(" ", "").replace(",", "."));
}

function typedUnit(text, expected) {
  if (/\p{Nd}/u.test(text)) throw new BadInput(SEVERAL);
  const name = text.replaceAll(" ", "").replace(/\.$/, "");
  const unit = name ? parseUnit(name, expected) : expected;
  if (unit.dimension !== expected.dimension) {
    throw new BadInput(`«${name}» — это ${dimensionOf(unit).name}, а здесь измеряется ${dimensionOf(expected).name} (${expected.label}).`);
  }
  return unit;
}
