// Norms, and the verdict on a reading: app/reference/norms.py and app/diagnosis/scale.py.
import { Decimal } from "./decimal.js";
import { BadInput } from "./errors.js";
import { parseReading } from "./readings.js";
import { strip } from "./text.js";
import { formatNumber, unitNamed } from "./units.js";

const TIMES_UPPER_LIMIT = Decimal.of("5");
const TIMES_LOWER_LIMIT = Decimal.of("20");
const CURRENT_NAMES = { ac: "переменный", dc: "постоянный" };

export class Limits {
  constructor(low, high) {
    this.low = low;
    this.high = high;
  }

  // From stored text; null if there is neither limit.
  static of(low, high) {
    return low || high ? new Limits(Decimal.of(low), Decimal.of(high)) : null;
  }

  // From what a person typed.
  static checked(low, high) {
    if ([low, high].some((limit) => limit && !limit.finite)) throw new BadInput("Предел нормы должен быть числом.");
    if (low && high && low.compare(high) > 0) throw new BadInput("Нижний предел нормы больше верхнего.");
    return new Limits(low, high);
  }

  verdict(value) {
    if (this.low && value.compare(this.low) < 0) return "low";
    return this.high && value.compare(this.high) > 0 ? "high" : "ok";
  }

  describe(unit) {
    const [low, high] = [this.low, this.high].map((limit) => limit && formatNumber(limit));
    if (low && low === high) return `${low} ${unit}`;
    if (low && high) return `от ${low} до ${high} ${unit}`;
    return low ? `не менее ${low} ${unit}` : `не более ${high} ${unit}`;
  }
}

export class Norm extends Limits {
  constructor({ low, high, ...document }) {
    super(Decimal.of(low), Decimal.of(high));
    Object.assign(this, document);
    this.sourced = ["manual", "textbook", "local"].includes(this.basis);
    this.label = unitNamed(this.unit).label;
    this.outcomes = ["low", "ok", "high"].filter((name) => name === "ok" || this[name] || this.basis === "site");
    // A figure assumed for the model never judges a real reading, and a tablet has no practice.
    this.limits = this.sourced ? new Limits(this.low, this.high) : null;
  }
}

export function judge(text, norm, limits, anyPolarity = false) {
  const reading = parseReading(text, unitNamed(norm.unit));
  if (reading.current && norm.current && reading.current !== norm.current) {
    throw new BadInput(
      `В записи указан ${CURRENT_NAMES[reading.current]} ток, а здесь измеряется ${CURRENT_NAMES[norm.current]}. Переключите прибор и повторите измерение.`,
    );
  }
  const value = anyPolarity ? reading.value.abs() : reading.value;
  return { value, verdict: limits?.verdict(value) ?? null, warning: doubt(value, norm, limits ?? norm) };
}

// Limits typed from the site's own documents, for a norm that no source fixes.
export function siteLimits(norm, low, high) {
  const typed = { low: strip(low ?? "") && low, high: strip(high ?? "") && high };
  if (!typed.low && !typed.high) return null;
  if (norm.sourced) throw new BadInput("Эта норма взята из источника, свои пределы для неё не задаются.");
  if (Object.keys(typed).some((name) => typed[name] && !norm.outcomes.includes(name))) {
    throw new BadInput(`У этой нормы есть только ${norm.outcomes.includes("low") ? "нижний" : "верхний"} предел.`);
  }
  const read = (text) => {
    try {
      return text ? parseReading(text, unitNamed(norm.unit)).value : null;
    } catch (error) {
      throw error instanceof BadInput ? new BadInput(`Предел нормы не разобран. ${error.message}`) : error;
    }
  };
  return Limits.checked(read(typed.low), read(typed.high));
}

export const formatValue = (value, norm) => (value.finite ? `${formatNumber(value)} ${norm.label}` : "OL (выше предела)");

function doubt(value, norm, limits) {
  if (value.sign < 0 && !(limits.low?.sign < 0)) return "Показание отрицательное: проверьте предел измерения и полярность щупов.";
  if (unitNamed(norm.unit).dimension === "ohm") return null;
  if (!value.finite) return "Прибор зашкалил: проверьте предел измерения и повторите на большем.";
  const sizes = [limits.low, limits.high].filter((limit) => limit?.sign).map((limit) => limit.abs());
  const times = limits.high ? TIMES_UPPER_LIMIT : TIMES_LOWER_LIMIT;
  if (sizes.length && sizes.every((size) => value.abs().compare(size.times(times)) > 0)) {
    return `${formatValue(value, norm)} — во много раз больше ожидаемого: проверьте предел измерения.`;
  }
  return null;
}

// Where the limits and a reading lie on the drawn scale, from 0 to 1.
export function scale(limits, reading = null) {
  const [low, high, value] = [limits.low, limits.high, reading].map((each) => each && Number(each));
  const both = low !== null && high !== null;
  const margin = both ? high - low || Math.abs(high) || 1 : Math.abs(low ?? high) || 1;
  const [left, right] = [(low ?? high) - margin, (high ?? low) + margin];
  const place = (each) => (each === null ? null : (Math.min(right, Math.max(left, each)) - left) / (right - left));
  return { low: place(low), high: place(high), marker: place(value), beyond: value !== null && (value < left || value > right) };
}
