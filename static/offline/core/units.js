// The ways people spell units: app/reference/units.py, with that module's own tables.
import { Decimal } from "./decimal.js";
import { BadInput } from "./errors.js";
import { shell } from "./shell.js";
import { whole } from "./text.js";

export function unitNamed(name) {
  const unit = Object.hasOwn(shell.units.units, name) && shell.units.units[name];
  return unit ? { ...unit, factor: Decimal.of(unit.factor) } : null;
}

export const dimensionOf = (unit) => shell.units.dimensions[unit.dimension];
export const labelOf = (name) => unitNamed(name)?.label ?? name;
export const formatNumber = (value) => Decimal.of(String(value)).toString().replace(".", ",").replace("-", "−");

const lookUp = (table, text) => Object.entries(table).find(([pattern]) => whole(pattern).test(text))?.[1];
const isUpper = (text) => text === text.toUpperCase() && text !== text.toLowerCase();

export function parseUnit(text, expected) {
  const { dimensions, words } = shell.units;
  const lower = text.toLowerCase();
  if (lookUp(words, lower)) return unitNamed(lookUp(words, lower));
  if (expected.dimension === "degC" && whole(`[сc]|${dimensions.deg.spellings}`).test(lower)) return unitNamed("degC");
  if (["к", "k"].includes(lower) && dimensionOf(expected).takes_prefixes) return unitNamed(`k${expected.dimension}`);
  if (["М", "M"].includes(text) && expected.dimension === "ohm") return unitNamed("Mohm");
  if (["м", "m"].includes(lower) && expected.dimension !== "m") {
    throw new BadInput(`Одной буквы «${text}» мало: допишите единицу. Здесь нужны ${expected.label}.`);
  }
  for (const [name, dimension] of Object.entries(dimensions)) {
    const spelt = whole(dimension.spellings);
    for (let cut = 0; cut < text.length; cut++) {
      const found = spelt.test(lower.slice(cut)) ? prefixOf(text.slice(0, cut), text.slice(cut), name) : null;
      if (found !== null && unitNamed(found + name)) return unitNamed(found + name);
    }
  }
  throw new BadInput(`Единица «${text}» незнакома. Введите число в ${expected.label} или укажите единицу.`);
}

function prefixOf(prefix, base, dimension) {
  const plain = lookUp(shell.units.prefixes, prefix.toLowerCase());
  if (plain !== undefined) return plain;
  if (!["м", "m", "М", "M"].includes(prefix)) return null;
  // мОм and МОм differ by nine orders, so nothing is guessed from a writer who paid no heed to case.
  const careless = (isUpper(prefix) && isUpper(base) && base !== "\u03a9") || prefix + base === "мом";
  if (careless || (isUpper(prefix) && !["ohm", "Hz"].includes(dimension))) {
    const { symbol } = shell.units.dimensions[dimension];
    throw new BadInput(
      `Запись «${prefix}${base}» неоднозначна: м${symbol} (милли) или М${symbol} (мега)? Наберите приставку в нужном регистре или словом.`,
    );
  }
  return isUpper(prefix) ? "M" : "m";
}
