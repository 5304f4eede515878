// Times in the site's zone, whatever the tablet's own, and dates as app/reference/dates.py reads them.
import { BadInput } from "./errors.js";

export const FORM_TIME = "%Y-%m-%dT%H:%M";
const MONTHS = ["янв", "фев", "мар", "апр", "ма[йя]", "июн", "июл", "авг", "сен", "окт", "ноя", "дек"];
const TAIL = String.raw`\s*(?:г\.?|года?)?(?:[\st,]+\d{1,2}:\d\d\S*)?$`;
const ISO = new RegExp(String.raw`^(?<y>\d{4})[-./](?<m>\d\d?)[-./](?<d>\d\d?)${TAIL}`);
const DAY_FIRST = new RegExp(String.raw`^«?(?<d>\d\d?)»?[-./\s]+(?<m>\d\d?|[а-я]+)[-./\s]+(?<y>\d{4}|\d\d)${TAIL}`);
const clocks = new Map();

export function formatTime(moment, timeZone, pattern = "%d.%m.%Y %H:%M") {
  if (!clocks.has(timeZone)) {
    const two = "2-digit";
    clocks.set(timeZone, new Intl.DateTimeFormat("en", { timeZone, hourCycle: "h23", year: "numeric", month: two, day: two, hour: two, minute: two }));
  }
  const parts = Object.fromEntries(clocks.get(timeZone).formatToParts(moment).map(({ type, value }) => [type, value]));
  return pattern.replace(/%(\w)/g, (_, code) => parts[{ Y: "year", m: "month", d: "day", H: "hour", M: "minute" }[code]]);
}

// The moment that a form's date and time mean in a zone.
export function parseTime(text, zone) {
  const asUtc = (wall) => Date.parse(`${wall}Z`);
  const wall = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d)?$/.test(text) ? asUtc(text.replace(" ", "T")) : NaN;
  if (Number.isNaN(wall)) throw new BadInput("Укажите дату и время.");
  const offset = (moment) => asUtc(formatTime(moment, zone, FORM_TIME)) - Math.floor(moment / 60_000) * 60_000;
  return new Date(wall - (offset(wall - (offset(wall) || 0)) || 0));
}

// Midnight in UTC of the day that `text` names.
export function parseDate(text, today) {
  const lower = text.trim().toLowerCase();
  const { y, m, d } = (ISO.exec(lower) ?? DAY_FIRST.exec(lower))?.groups ?? {};
  const month = /^\d/.test(m) ? Number(m) : MONTHS.findIndex((name) => new RegExp(`^${name}`).test(m)) + 1;
  const century = y <= today.getUTCFullYear() % 100 ? 2000 : 1900; // these dates record the past
  const year = Number(y) + (y?.length === 2 ? century : 0);
  const date = new Date(Date.UTC(year, month - 1, d));
  if (year >= 1900 && year <= 2100 && date.getUTCMonth() === month - 1 && date.getUTCDate() === Number(d)) return date;
  throw new BadInput(`«${text}» — не дата. Напишите день, месяц и год, например 05.03.2021.`);
}

export function formatMinutes(minutes) {
  const all = Math.max(0, Math.trunc(minutes));
  const [hours, rest] = [Math.floor(all / 60), all % 60];
  if (hours >= 48) return `${Math.floor(hours / 24)} сут ${hours % 24} ч`;
  if (!hours) return `${rest} мин`;
  return rest ? `${hours} ч ${rest} мин` : `${hours} ч`;
}
