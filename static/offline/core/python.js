// Values as a Jinja template expects them to behave. A dict is a Map or a plain object; None is null.
export class Markup {
  constructor(html) { this.html = html; }
  toString() { return this.html; }
}

// A call's named arguments, which come last.
export class Named {
  constructor(values) { Object.assign(this, values); }
}
export const takeNamed = (values) => (values.at(-1) instanceof Named ? values.pop() : {});

const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&#34;", "'": "&#39;" };
const isPlain = (value) => value?.constructor === Object;
const isText = (value) => typeof value === "string" || value instanceof Markup;
export const isDict = (value) => value instanceof Map || isPlain(value);
export const pairs = (dict) => (dict instanceof Map ? [...dict] : Object.entries(dict));
export const list = (value) => (isDict(value) ? pairs(value).map(([key]) => key) : [...(value ?? [])]);
export const escape = (value) => (value instanceof Markup ? value.html : str(value).replace(/[&<>"']/g, (sign) => ENTITIES[sign]));
export const quote = (text) => encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`).replaceAll("%2F", "/");

export function str(value) {
  if (value === undefined) return "";
  return value === null ? "None" : typeof value === "boolean" ? (value ? "True" : "False") : String(value);
}

export function truthy(value) {
  if (value instanceof Markup) return value.html !== "";
  return Array.isArray(value) || isDict(value) ? list(value).length > 0 : Boolean(value);
}

export function equal(a, b) {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, at) => equal(item, b[at]));
  return isText(a) && isText(b) ? String(a) === String(b) : a === b;
}

export const contains = (whole, part) => (isText(whole) ? String(whole).includes(part) : list(whole).some((item) => equal(item, part)));

export function item(owner, key) {
  if (owner instanceof Map) return owner.get(key);
  return Array.isArray(owner) && typeof key === "number" ? owner.at(key) : owner?.[key];
}

const DICT_METHODS = {
  get: (dict, key, otherwise = null) => (contains(dict, key) ? item(dict, key) : otherwise),
  items: pairs,
  keys: list,
  values: (dict) => pairs(dict).map(([, value]) => value),
};
const TEXT_METHODS = {
  startswith: (text, start) => text.startsWith(start),
  endswith: (text, end) => text.endsWith(end),
};

export function attribute(owner, name) {
  const found = item(owner, name);
  if (found !== undefined) return typeof found === "function" ? found.bind(owner) : found;
  const method = (isDict(owner) ? DICT_METHODS : typeof owner === "string" ? TEXT_METHODS : {})[name];
  return method && ((...values) => method(owner, ...values));
}

export function format(pattern, values) {
  const left = Array.isArray(values) ? [...values] : [values];
  return pattern.replace(/%(?:s|0(\d)d|d)/g, (_, width) => str(left.shift()).padStart(width ?? 0, "0"));
}
