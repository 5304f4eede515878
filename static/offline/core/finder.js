// How a match becomes a hit: the searching half of app/lookup/finder.py. The server makes the entries.
import { decode } from "./alarms.js";
import { BadInput } from "./errors.js";
import { quote } from "./python.js";
import { best, Index, Language, split, sum } from "./search.js";

const [CAUSE, ONE_LINE, PREFERRED, NAMED, ASKED_FOR, WEAKEST] = [0.5, 0.5, 1.2, 4, 2, 0.4];
const [MOST_HITS, CANDIDATES] = [12, 40];

export class Finder {
  constructor({ tables, entries }, alarms) {
    this.language = new Language(tables);
    this.entries = entries;
    this.alarms = alarms;
    this.index = new Index(this.language, entries.map((entry) => entry.terms));
    this.lines = new Map();
  }

  find(query, prefer) {
    const decoded = this.decoded(query);
    const others = this.ranked(query, prefer).filter(({ entry }) => !decoded.some((hit) => entry.kind === "alarm" && entry.id === hit.entry.id));
    return [...decoded, ...others].slice(0, MOST_HITS);
  }

  // The alarms in a query made of codes alone. Their page gets the whole sequence.
  decoded(query) {
    try {
      const codes = new Set(decode(query, this.alarms).filter((item) => item.alarm).map((item) => item.code));
      const entryOf = (code) => this.entries.find((entry) => entry.kind === "alarm" && entry.id === code);
      return [...codes].map((code) => ({ entry: { ...entryOf(code), url: `/alarms?text=${quote(query.trim())}` }, symptoms: [], cause: null }));
    } catch (error) {
      if (error instanceof BadInput) return [];
      throw error;
    }
  }

  ranked(query, prefer) {
    const slots = this.index.read(query);
    const typed = split(query).join("");
    const asksNorm = /^\s*норм[аы](\s|$)/i.test(query);
    const scores = this.index.rank(slots).map(([number, score]) => {
      const { name, kind, families } = this.entries[number];
      const factor = name === typed ? NAMED : asksNorm && kind === "norm" ? ASKED_FOR : 1;
      return [number, score * factor * (families.some((family) => prefer.includes(family)) ? PREFERRED : 1)];
    });
    const hits = scores.sort((a, b) => b[1] - a[1] || a[0] - b[0]).slice(0, CANDIDATES)
      .map(([number, score]) => this.hit(this.entries[number], score, slots))
      .sort((a, b) => b.score - a.score);
    const usual = Math.max(0, ...hits.filter((hit) => hit.entry.name !== typed).map((hit) => hit.score));
    return hits.filter((hit) => hit.score >= WEAKEST * usual);
  }

  hit(entry, score, slots) {
    const fit = (text) => {
      if (!this.lines.has(text)) this.lines.set(text, this.language.terms(text));
      return sum(slots.map((slot) => slot.score(this.lines.get(text))));
    };
    const fits = entry.symptoms.map(fit);
    const top = Math.max(0, ...fits);
    const symptoms = [...fits.keys()].filter((number) => fits[number] >= 0.75 * top).sort((a, b) => fits[b] - fits[a]);
    const cause = best(entry.causes, fit);
    if (cause && fit(cause) > 1.25 * top) return { entry, score: score + ONE_LINE * Math.max(top, CAUSE * fit(cause)), symptoms, cause };
    return { entry, score: score + ONE_LINE * top, symptoms, cause: null };
  }
}
