// Those of Jinja's own filters and tests that the offline pages use.
import { attribute, contains, equal, isDict, list, Markup, pairs, quote, str, takeNamed, truthy } from "./python.js";

export const TESTS = {
  defined: (value) => value !== undefined,
  none: (value) => value === null,
  eq: equal,
  in: (value, whole) => contains(whole, value),
};

const along = (value, path) => path.split(".").reduce(attribute, value);
const passes = (value, test, ...values) => (test ? TESTS[test](value, ...values) : truthy(value));
const inQuery = (value) => quote(str(value)).replaceAll("/", "%2F").replaceAll("%20", "+");

// Called with `this` as all the filters, for `map` to find them by name.
export const FILTERS = {
  abs: Math.abs,
  default: (value, otherwise = "") => (value === undefined ? otherwise : value),
  first: (items) => list(items)[0],
  join: (items, between = "") => list(items).map(str).join(between),
  length: (items) => items?.length ?? list(items).length,
  list,
  lower: (text) => str(text).toLowerCase(),
  upper: (text) => str(text).toUpperCase(),
  replace: (text, old, fresh) => str(text).replaceAll(old, () => fresh),
  safe: (text) => new Markup(str(text)),
  select: (items, ...test) => list(items).filter((value) => passes(value, ...test)),
  reject: (items, ...test) => list(items).filter((value) => !passes(value, ...test)),
  selectattr: (items, path, ...test) => list(items).filter((value) => passes(along(value, path), ...test)),
  rejectattr: (items, path, ...test) => list(items).filter((value) => !passes(along(value, path), ...test)),
  unique: (items) => list(items).filter((text, at, all) => all.findIndex((other) => str(other).toLowerCase() === str(text).toLowerCase()) === at),
  urlencode: (value) => (isDict(value) ? pairs(value).map((pair) => pair.map(inQuery).join("=")).join("&") : quote(str(value))),

  map(items, ...values) {
    const { attribute: path } = takeNamed(values);
    return list(items).map((value) => (path ? along(value, path) : this[values[0]](value, ...values.slice(1))));
  },

  truncate(text, length) {
    const letters = [...text];
    return letters.length <= length + 5 ? text : `${letters.slice(0, length - 3).join("").replace(/ [^ ]*$/, "")}...`;
  },
};
