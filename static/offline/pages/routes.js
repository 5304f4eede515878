// The requests that the tablet can answer. Each mirrors a route of the server's, and renders the same template.
//
//   show(visit, parts, refusal)  gives the reply, once the visit's entries are in the outbox
//   plan(visit, parts)           for a form: gives its entries, or throws a refusal
//   moved(visit, parts)          gives another address to go to
//   own(visit, parts)            says that only the tablet has it
//   bare: needs no copy;  slow: the server may take long;  quiet: needs no pull after
import diagnosis from "./diagnosis.js";
import incidents from "./incidents.js";
import reference from "./reference.js";
import reports from "./reports.js";
import status from "./status.js";

const PARTS = { id: "([0-9a-f-]{36})", number: String.raw`(\d+)`, name: "([^/]+)" };
const ROUTES = Object.entries({ ...diagnosis, ...incidents, ...reference, ...reports, ...status })
  .map(([route, page]) => [new RegExp(`^${route.replace(/{(\w+)}/g, (_, part) => PARTS[part])}$`), page]);

// The page, and the variable parts of the path.
export function match(method, path) {
  const [pattern, page] = ROUTES.find(([each]) => each.test(`${method} ${path}`)) ?? [];
  return page ? [page, pattern.exec(`${method} ${path}`).slice(1).map(decodeURIComponent)] : [];
}
