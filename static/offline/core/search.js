// The search engine: app/reference/search.py. docs/search.md describes the algorithm.
import { fold, pieces, translator } from "./text.js";

const [MOST_WORDS, MOST_LETTERS] = [16, 300];
const [SYNONYM, BEGUN, KIN, TYPO, MINOR] = [0.9, 0.8, 0.6, 0.7, 0.2];

export const split = (text) => fold(text).replace(/(?<=[\p{L}_])-(?=\p{Nd})/gu, "").match(/[\p{L}\p{N}]+/gu) ?? [];
export const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
// The first of the items with the highest score.
export const best = (items, score) => items.map((item) => [item, score(item)]).reduce((a, b) => (b[1] > a[1] ? b : a), [null, -1])[0];
const isWord = (text) => /^\p{L}+$/u.test(text);
const raise = (map, key, value) => map.set(key, Math.max(map.get(key) ?? 0, value));
const reversed = (text) => [...text].reverse().join("");

// Edits between two words, where swapping neighbours is one.
function distance(a, b) {
  const rows = [Array.from({ length: b.length + 1 }, (_, at) => at)];
  for (let i = 1; i <= a.length; i++) {
    rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      rows[i][j] = Math.min(rows[i - 1][j] + 1, rows[i][j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] !== b[j - 1]), swapped);
    }
  }
  return rows[a.length][b.length];
}

export class Language {
  constructor({ minor, endings, latin_keys: latin, russian_keys: russian, synonyms }) {
    this.minor = new Set(minor.map(fold));
    this.endings = new Set(endings);
    this.layouts = [translator(latin, russian), translator(reversed(russian), reversed(latin))];
    this.synonyms = new Map(synonyms.flatMap((names, row) => names.map((name) => [this.stems(split(name)).join(" "), `#${row}`])));
  }

  stem(typed) {
    const word = typed.length > 5 ? typed.replace(/с[яь]$/, "") : typed;
    for (let cut = Math.min(4, word.length - 3); cut > 0; cut--) {
      if (this.endings.has(word.slice(-cut))) return word.slice(0, -cut);
    }
    return word;
  }

  stems(words) { return words.map((word) => this.stem(word)); }

  // The longest name that begins at a word, and how many words it takes.
  synonymAt(stems, at) {
    for (let length = Math.min(3, stems.length - at); length > 0; length--) {
      const row = this.synonyms.get(stems.slice(at, at + length).join(" "));
      if (row) return [row, length];
    }
    return [null, 1];
  }

  terms(text) {
    const stems = this.stems(split(text));
    return [...stems, ...stems.map((_, at) => this.synonymAt(stems, at)[0]).filter(Boolean)];
  }
}

export class Index {
  // Each entry is rows of a weight and the terms that have it.
  constructor(language, entries) {
    this.language = language;
    this.size = entries.length;
    this.postings = new Map([...language.synonyms.keys()].map((name) => [name.split(" ")[0], new Map()]));
    entries.forEach((rows, number) => {
      for (const [weight, terms] of rows) {
        for (const term of terms.split(" ")) this.postings.set(term, (this.postings.get(term) ?? new Map()).set(number, weight));
      }
    });
    this.stems = [...this.postings.keys()].filter((term) => !term.startsWith("#"));
  }

  read(query) {
    const words = this.words(query);
    const stems = this.language.stems(words);
    const slots = [];
    for (let at = 0; at < words.length;) {
      const [row, length] = this.language.synonymAt(stems, at);
      const terms = row && length > 1 ? new Map([[row, 1]]) : this.near(words[at], at === words.length - 1 && !/\s$/.test(query));
      slots.push(this.slot(terms, length === 1 && this.language.minor.has(words[at]) && words.length > 1));
      at += length;
    }
    return slots;
  }

  // The score of each entry that has a third or more of the words that matter.
  rank(slots) {
    const scores = new Map();
    for (const slot of slots) {
      for (const [number, quality] of slot.found) scores.set(number, (scores.get(number) ?? 0) + slot.weight * quality);
    }
    const major = slots.filter((slot) => !slot.minor);
    const share = (number) => (major.length ? major.filter((slot) => slot.found.has(number)).length / major.length : 1);
    return [...scores].filter(([number]) => share(number) >= 1 / 3).map(([number, score]) => [number, (score * (1 + share(number))) / 2]);
  }

  // Each piece is read in the keyboard layout in which it makes more sense, and «эц 4» is joined.
  words(query) {
    const words = [];
    for (const piece of pieces(query.slice(0, MOST_LETTERS).toLowerCase()).slice(0, MOST_WORDS)) {
      const readings = [piece, ...this.language.layouts.map((layout) => layout(piece))].map(split);
      for (const word of readings[0].length ? best(readings, (each) => this.sense(each)) : []) {
        const last = words.at(-1) ?? "";
        if (/^\d+$/.test(word) && isWord(last) && this.postings.has(last + word)) words[words.length - 1] += word;
        else words.push(word);
      }
    }
    return words.slice(0, MOST_WORDS);
  }

  sense(words) {
    const known = sum(words.map((word) => Math.max(0, ...this.near(word, true).values()) * (word.length - 0.5)));
    return words.length ? known / (sum(words.map((word) => word.length - 0.5)) + (words.length - 1) / 2) : 0;
  }

  // The terms that a word may stand for. `begun` is for one that is still being typed.
  near(word, begun) {
    const stem = this.language.stem(word);
    const known = this.postings.has(stem);
    const all = new Map();
    if (stem.length >= 5 || (begun && word.length >= 2 && (word.length >= 4 || !known))) {
      for (const term of this.stems) if (term.startsWith(stem)) all.set(term, begun && !known ? BEGUN : KIN);
    }
    for (let cut = Math.max(5, stem.length - 3); cut < stem.length; cut++) all.set(stem.slice(0, cut), KIN);
    if (!known && word.length >= 4 && isWord(word)) {
      const slips = stem.length >= 8 ? 2 : 1;
      const alike = (form, term) => Math.abs(form.length - term.length) <= slips && distance(form, term) <= slips;
      for (const term of this.stems) if (term.length >= 4 && (alike(word, term) || alike(stem, term))) raise(all, term, TYPO);
    }
    const near = new Map([...all.set(stem, 1)].filter(([term]) => this.postings.has(term)));
    for (const [term, quality] of [...near]) {
      if (this.language.synonyms.has(term)) raise(near, this.language.synonyms.get(term), quality * SYNONYM);
    }
    return near;
  }

  slot(terms, minor) {
    const found = new Map();
    for (const [term, quality] of terms) {
      for (const [number, weight] of this.postings.get(term) ?? []) raise(found, number, quality * weight);
    }
    const weight = Math.log(1 + this.size / (5 + sum([...found.values()]))) * (minor ? MINOR : 1);
    return { minor, found, weight, score: (line) => weight * Math.max(0, ...line.map((term) => terms.get(term) ?? 0)) };
  }
}
