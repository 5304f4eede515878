// Decoding a typed sequence of EBILock alarm codes: app/reference/alarms.py.
import { BadInput } from "./errors.js";
import { oneLine, translator, whole } from "./text.js";

const MOST_CODES = 100;
const EXAMPLE = "Код — два знака, например: 50, A1.";
const OUTPUT = "A[1-9ABC]";
const TWO = String.raw`[\p{L}\p{N}_]{2}`;
const FILLER = whole("(?:аларм|код)(?:ы|а|ов)?|alarms?|codes?|[оo][кk]|и", "i");
const TOKEN = whole(`(?:0X)?(${TWO})|(${TWO})H|(${OUTPUT})-?((?!A)${TWO})|((?!A)${TWO})-?(${OUTPUT})`);
const toLatin = translator("АВБСЦДЕФХОO", "ABBCCDEFX00");
const outputOf = (code) => (whole(OUTPUT).test(code) ? parseInt(code[1], 16) : null);
const lastOutput = (alarm) => ({ 5: 12, 2: 2 })[alarm.code[0]] ?? 0;

// A code with one of its outputs. With no `alarm`, the code is unknown or is an output left alone.
class Decoded {
  constructor(code, alarm, output) {
    Object.assign(this, { code, alarm, output, times: 0 });
    this.variant = (output && alarm?.with_output) || alarm;
    this.node = this.variant?.node ?? null;
    this.typed = output ? `${code} A${output.toString(16).toUpperCase()}` : code;
    this.meaning = alarm?.meaning ?? (outputOf(code) ? `Выход ${output} без кода отказа` : "Неизвестный код: в таблицах 11.2–11.5 его нет");
  }

  repeats(said) { return this.times > 1 || said; }

  actions(repeated = null) {
    if (!this.alarm) {
      return outputOf(this.code)
        ? ["Найдите на АРМ ШН код отказа, пришедший в соседней телеграмме, и введите оба."]
        : ["Сверьте код с АРМ ШН. Если он набран верно, обратитесь в сервисный центр."];
    }
    const actions = [...this.variant.actions];
    const onRepeat = this.alarm.on_repeat.join(" ");
    if (this.alarm.severity === "B" && !repeated) actions.push("С согласия ДСП перезапустите ОК вручную.");
    if (repeated) actions.push(...this.alarm.on_repeat);
    else if (onRepeat) actions.push(`При повторе в течение часа: ${onRepeat[0].toLowerCase()}${onRepeat.slice(1)}`);
    return actions.length ? actions : ["Отдельных действий для этого кода Сборник не даёт."];
  }

  advice(repeated = null) {
    if (!this.alarm) return null;
    if (repeated) return "Код повторился в течение часа: это не случайность, принимайте меры.";
    if (this.alarm.severity === "A") return "Класс A: проверьте объект сразу, не дожидаясь повтора.";
    if (["D", "E"].includes(this.alarm.severity)) return "Одиночный код мер не требует. Меры нужны, если он повторится в течение часа.";
    return "Одиночный код может быть случайным. Если объект работает, возьмите его под наблюдение: меры нужны при повторе в течение часа.";
  }
}

// An entry for each distinct pair of code and output, in the order typed.
export function decode(text, alarms) {
  let lines = text.split(/[;\n]/).map(codesOf).filter((codes) => codes.length);
  if (!lines.length) throw new BadInput(`Введите код аларма. ${EXAMPLE}`);
  if (lines.flat().length > MOST_CODES) throw new BadInput(`Кодов больше ${MOST_CODES}. Введите коды одного контроллера за последний час.`);
  if (lines.some((line) => line.every(outputOf))) lines = [lines.flat()];
  const found = new Map();
  for (const [code, output] of lines.flatMap((line) => pairs(line, alarms))) {
    const key = `${code} ${output}`;
    if (!found.has(key)) found.set(key, new Decoded(code, alarms.get(code) ?? null, output));
    found.get(key).times += 1;
  }
  return [...found.values()];
}

function codesOf(line) {
  const words = oneLine(line).replace(/[–—−]/g, "-").split(/[\s,/+]+/).map((word) => word.replace(/^[.:\-()[\]«»"']+|[.:\-()[\]«»"']+$/g, ""));
  return words.filter((word) => word && !FILLER.test(word)).flatMap((word) => {
    const match = TOKEN.exec(toLatin(word.toUpperCase()));
    if (!match) throw new BadInput(`«${word.slice(0, 30)}» не похоже на код аларма. ${EXAMPLE}`);
    return match.slice(1).filter(Boolean);
  });
}

// Give each output to a code beside it. The telegrams come in either order, and so may be typed.
function pairs(codes, alarms) {
  const outputs = codes.map(outputOf);
  const places = [...codes.keys()];
  const owners = new Map();
  const need = (at) => ["always", "sometimes", null].indexOf(alarms.get(codes[at])?.output ?? null);
  const claim = (owner, at) => {
    const alarm = alarms.get(codes[owner]);
    return outputs[at] && !owners.has(at) && (!alarm || outputs[at] <= lastOutput(alarm)) && owners.set(at, owner);
  };
  let side = outputs.at(-1) ? 1 : -1;
  for (const at of places.filter((each) => !outputs[each]).sort((a, b) => need(a) - need(b))) {
    if (!claim(at, at + side) && claim(at, at - side)) side = -side;
  }
  for (const step of [side, -side]) {
    for (const at of places.filter((each) => outputs[each]).sort((a, b) => step * (a - b))) {
      if (owners.has(at - step)) claim(owners.get(at - step), at);
      else if (outputs[at - step] === null) claim(at - step, at);
    }
  }
  return places.filter((at) => !owners.has(at)).flatMap((at) => {
    const named = places.filter((each) => owners.get(each) === at).map((each) => [codes[at], outputs[each]]);
    return named.length ? named : [[codes[at], outputs[at]]];
  });
}
