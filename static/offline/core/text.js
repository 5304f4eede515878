// Making typed text safe to store and fit to compare, as app/reference/text.py does.
const CONTROL = /[\x00-\x08\x0b-\x1f\x7f\ufffe\uffff]/g;
const INVISIBLE = /[\u00ad\u200b-\u200f\u2060\ufeff]/g;

export const pieces = (text) => text.split(/[\p{White_Space}\x1c-\x1f]+/u).filter(Boolean);
export const strip = (text) => text.replace(/^[\p{White_Space}\x1c-\x1f]+|[\p{White_Space}\x1c-\x1f]+$/gu, "");
export const clean = (text) => strip(text.replaceAll("\r\n", "\n").replace(CONTROL, " "));
export const oneLine = (text) => pieces(clean(text).normalize("NFC").replace(INVISIBLE, "")).join(" ");
export const whole = (pattern, flags = "") => new RegExp(`^(?:${pattern})$`, `u${flags}`);
export const escaped = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

export function translator(from, to) {
  const table = new Map([...from].map((letter, at) => [letter, [...to][at]]));
  return (text) => [...text].map((letter) => table.get(letter) ?? letter).join("");
}

const cyrillic = translator("abcehkmoptxyё–—−‐", "авсенкмортхуе----");
export const fold = (text) => cyrillic(oneLine(text.replaceAll("№", " ").normalize("NFKC")).toLowerCase());
