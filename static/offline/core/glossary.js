// Finding abbreviations in a text: app/reference/abbreviations.py.
import { escaped } from "./text.js";

// A lone capital is a word at the start of a sentence («В цепи…») and a unit after a number («12 В»).
const NO_NAME_AFTER = /(?:^|[.!?\d])\s*$/;
const WORDED = ["text", "detail", "caution", "why", "remedy", "retest", "tell", "who", "instrument", "erratum"];

export class Glossary {
  constructor(abbreviations, family) {
    this.meanings = new Map();
    const general = abbreviations.filter((item) => !item.families.length);
    // The family's own meaning hides the general one.
    for (const items of [general, abbreviations.filter((item) => item.families.includes(family))]) {
      for (const [short, same] of byShort(items)) this.meanings.set(short, same.map((item) => item.meaning).join("; "));
    }
    const names = [...this.meanings.keys()].sort((a, b) => b.length - a.length).map(escaped).join("|") || "(?!)";
    this.pattern = new RegExp(String.raw`(?<![\p{L}\p{N}_-])(?:${names})(?![\p{L}\p{N}_-])`, "gu");
  }

  // The whole text in pieces. An abbreviation comes with its meaning, the first time it occurs.
  split(text) {
    const pieces = [];
    const seen = new Set();
    let done = 0;
    for (const { 0: short, index } of text.matchAll(this.pattern)) {
      if (seen.has(short) || (short.length === 1 && NO_NAME_AFTER.test(text.slice(0, index)))) continue;
      seen.add(short);
      pieces.push([text.slice(done, index), null], [short, this.meanings.get(short)]);
      done = index + short.length;
    }
    return [...pieces, [text.slice(done), null]];
  }

  usedOn(node) {
    const texts = [...WORDED.map((name) => node[name]), ...[...(node.answers?.values() ?? [])].map(({ text }) => text), ...(node.spares ?? [])];
    return new Map(texts.flatMap((text) => this.split(text ?? "")).filter(([, meaning]) => meaning));
  }
}

export function byShort(abbreviations) {
  const groups = new Map();
  for (const item of abbreviations) groups.set(item.short, [...(groups.get(item.short) ?? []), item]);
  return groups;
}
