// The search, the reference pages and the register: app/lookup and app/equipment/pages.py.
import { decode } from "../core/alarms.js";
import { formatTime } from "../core/dates.js";
import { absent, BadInput } from "../core/errors.js";
import { byShort } from "../core/glossary.js";
import { judge } from "../core/norms.js";
import { deviceLimits } from "../core/run.js";
import { fold, pieces } from "../core/text.js";
import { preview } from "./diagnosis.js";
import { newestFirst } from "./incidents.js";

const MOST_LISTED = 500;
const NO_FACTS = { type: null, system: null, album: null, year: null, normal: null, length: null, permitted_minutes: null };

async function search(visit) {
  const { query, library } = visit;
  if (!visit.htmx) return visit.redirect(`/${visit.url.search}`);
  const q = query.get("q") ?? "";
  const kept = ["incident", "device"].find((name) => query.get(name));
  const hits = (await visit.content.finder(library)).find(q, query.getAll("prefer"));
  return visit.render("lookup/_results.html", { q: q.trim(), hits, keep: kept ? { [kept]: query.get(kept) } : {} });
}

function showAlarms(visit) {
  const { query, library } = visit;
  const text = query.get("text") ?? "";
  const keep = Object.fromEntries(["incident", "device"].map((name) => [name, query.get(name)]).filter(([, value]) => value));
  const values = { text, keep, repeated: { yes: true, no: false }[query.get("repeated")] ?? null };
  try {
    return visit.render("lookup/alarms.html", { ...values, decoded: text.trim() ? decode(text, library.alarms) : [] });
  } catch (error) {
    if (error instanceof BadInput) return visit.render("lookup/alarms.html", { ...values, decoded: [], error: error.message }, 422);
    throw error;
  }
}

function listNorms(visit) {
  const { norm_groups: groups, book } = visit.library;
  const norms = new Map(groups.map(([title, ids]) => [title, ids.map((id) => book.norms.get(id))]));
  return visit.render("lookup/norms.html", { groups: norms, show: visit.query.get("show") ?? "" });
}

function judgeReading(visit, [id]) {
  const norm = visit.library.book.norms.get(id) ?? absent();
  return preview(visit, norm, null, (reading) => [judge(reading, norm, norm.limits), norm.limits]);
}

const shown = (device, station) => ({
  ...NO_FACTS,
  ...device,
  station,
  checked_on: device.checked_on ? { strftime: (pattern) => formatTime(new Date(device.checked_on), "UTC", pattern) } : null,
  limits_of: (norm) => deviceLimits(device, norm),
});

async function listDevices(visit) {
  const { query, library } = visit;
  const { stations, devices } = await visit.work.register();
  const q = query.get("q") ?? "";
  const station = query.get("station") ? stations.find(({ id, held }) => held && id === Number(query.get("station"))) ?? absent() : null;
  const words = pieces(fold(q)).slice(0, 8);
  const fits = (device) => {
    const { title = "", names = [] } = library.kinds.get(device.kind) ?? {};
    const has = (word, texts) => texts.some((text) => fold(text).includes(word));
    return words.every((word) => has(word, [device.name, device.station.name]) || (word.length > 1 && has(word, [title, ...names])));
  };
  const of = (place) => devices.filter((device) => device.station_id === place.id).map((device) => shown(device, place));
  return visit.render("equipment/list.html", {
    stations: stations.filter(({ held }) => held).map((each) => [each, each.count]),
    devices: station || q.trim() ? (station ? [station] : stations).flatMap(of).filter(fits) : null,
    most: MOST_LISTED,
    station,
    q,
  });
}

async function showDevice(visit, [id]) {
  const device = await visit.work.device(id);
  const rows = newestFirst(visit.work.incidents).filter((incident) => incident.device_id === device.id).map((incident) => ({ incident }));
  return visit.render("equipment/device.html", { device: shown(device, device.station), rows, causes: [], readings: [] });
}

export default {
  "GET /search": { show: search },
  "GET /reference": { show: (visit) => visit.render("lookup/hub.html") },
  "GET /alarms": { show: showAlarms },
  "GET /norms": { show: listNorms },
  "GET /norms/{name}/scale": { show: judgeReading },
  "GET /abbreviations": { show: (visit) => visit.render("lookup/abbreviations.html", { shorts: byShort(visit.library.abbreviations) }) },
  "GET /devices": { show: listDevices },
  "GET /devices/{number}": { show: showDevice },
};
