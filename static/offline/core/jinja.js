// Renders the server's templates from the parse trees that app/offline/syntax.py makes of them.
// A template library would need eval, which the CSP forbids, or a build step.
import { FILTERS, TESTS } from "./filters.js";
import { attribute, contains, equal, escape, format, item, list, Markup, Named, pairs, str, takeNamed, truthy } from "./python.js";

const inner = (scope, values = {}) => Object.assign(Object.create(scope), values);
const COMPARISONS = {
  eq: equal, ne: (a, b) => !equal(a, b), in: (a, b) => contains(b, a), notin: (a, b) => !contains(b, a),
  lt: (a, b) => a < b, lteq: (a, b) => a <= b, gt: (a, b) => a > b, gteq: (a, b) => a >= b,
};
const ARITHMETIC = {
  Add: (a, b) => (Array.isArray(a) ? [...a, ...b] : a + b),
  Sub: (a, b) => (a instanceof Date ? { total_seconds: () => (a - b) / 1000 } : a - b),
  Mul: (a, b) => a * b,
  Div: (a, b) => a / b,
  FloorDiv: (a, b) => Math.floor(a / b),
  Mod: (a, b) => (typeof a === "string" ? format(a, b) : a % b),
};
const BUILT_IN = { dict: (values) => ({ ...values }), range: (count) => [...Array(count).keys()] };

// A method with a capital letter takes the fields of Jinja's node of that name. A statement gives text.
export class Renderer {
  // `missing` is told of each name that a template reads and nothing provides.
  constructor(trees, globals, filters, missing) {
    Object.assign(this, { trees, missing, filters: { ...FILTERS, ...filters } });
    this.globals = inner(null, { ...BUILT_IN, ...globals });
    for (const [name, operate] of Object.entries(ARITHMETIC)) this[name] = (scope, a, b) => operate(this.run(scope, a), this.run(scope, b));
  }

  render(name, values) { return this.page(name, inner(this.globals, values)); }
  run(scope, [type, ...fields]) { return this[type](scope, ...fields); }
  all(scope, nodes) { return nodes.map((node) => this.run(scope, node)); }
  body(scope, nodes) { return this.all(scope, nodes).join(""); }
  holds(scope, node) { return truthy(this.run(scope, node)); }

  // A template that extends another gives only its blocks and its variables.
  page(name, scope, blocks = new Map()) {
    const own = this.trees[name];
    const collect = (node) => {
      if (node[0] === "Block" && !blocks.has(node[1])) blocks.set(node[1], node[2]);
      node.filter(Array.isArray).forEach(collect);
    };
    collect(own);
    scope.self = Object.fromEntries([...blocks].map(([block, nodes]) => [block, () => new Markup(this.body(inner(scope), nodes))]));
    const parent = own.find(([type]) => type === "Extends");
    if (!parent) return this.body(scope, own);
    this.all(scope, own.filter(([type]) => !["Extends", "Block", "Output"].includes(type)));
    return this.page(this.run(scope, parent[1]), scope, blocks);
  }

  bind(scope, [type, target], value) {
    if (type === "Name") scope[target] = value;
    else target.forEach((each, at) => this.bind(scope, each, value[at]));
    return "";
  }

  known(value, name) {
    if (value === undefined && !this.asking) this.missing(name);
    return value;
  }

  // For `is defined` and `default`, which may read what is not there.
  ask(scope, node) {
    const before = this.asking;
    this.asking = true;
    try {
      return this.run(scope, node);
    } finally {
      this.asking = before;
    }
  }

  values(scope, values, keywords, spread, spreadNamed) {
    const named = [...keywords.map(([, key, value]) => [key, this.run(scope, value)]), ...(spreadNamed ? pairs(this.run(scope, spreadNamed)) : [])];
    return [...this.all(scope, values), ...(spread ? this.run(scope, spread) : []), ...(named.length ? [new Named(Object.fromEntries(named))] : [])];
  }

  macro(scope, parameters, defaults, nodes) {
    return (...values) => {
      const own = inner(scope, takeNamed(values));
      parameters.forEach(([, name], at) => {
        const otherwise = defaults[at - parameters.length + defaults.length];
        if (at < values.length) own[name] = values[at];
        else if (!Object.hasOwn(own, name)) own[name] = otherwise && this.run(own, otherwise);
      });
      return new Markup(this.body(own, nodes));
    };
  }

  Output(scope, nodes) { return this.all(scope, nodes).map(escape).join(""); }
  Block(scope, name) { return scope.self[name]().html; }
  Include(scope, name) { return this.page(this.run(scope, name), inner(scope)); }
  Assign(scope, target, value) { return this.bind(scope, target, this.run(scope, value)); }
  AssignBlock(scope, target, _filter, nodes) { return this.bind(scope, target, new Markup(this.body(inner(scope), nodes))); }
  Macro(scope, name, ...definition) { return this.bind(scope, ["Name", name], this.macro(scope, ...definition)); }

  Import(scope, name, target, withContext) {
    const module = inner(withContext ? scope : this.globals);
    this.body(module, this.trees[this.run(scope, name)]);
    return this.bind(scope, ["Name", target], module);
  }

  If(scope, test, nodes, others, otherwise) {
    const chosen = [[null, test, nodes], ...others].find(([, each]) => this.holds(scope, each));
    return this.body(scope, chosen ? chosen[2] : otherwise);
  }

  For(scope, target, source, nodes, otherwise, test) {
    const turn = (value, loop) => {
      const own = inner(scope, loop && { loop });
      this.bind(own, target, value);
      return own;
    };
    const items = list(this.run(scope, source)).filter((value) => !test || this.holds(turn(value), test));
    const { length } = items;
    const loop = (at) => ({ index: at + 1, index0: at, first: !at, last: at === length - 1, length, nextitem: items[at + 1] });
    return length ? items.map((value, at) => this.body(turn(value, loop(at)), nodes)).join("") : this.body(inner(scope), otherwise);
  }

  With(scope, targets, values, nodes) {
    const own = inner(scope);
    targets.forEach((target, at) => this.bind(own, target, this.run(scope, values[at])));
    return this.body(own, nodes);
  }

  CallBlock(scope, [, callee, ...rest], ...definition) {
    const values = this.values(scope, ...rest);
    const named = new Named({ ...takeNamed(values), caller: this.macro(scope, ...definition) });
    return this.run(scope, callee)(...values, named).html;
  }

  TemplateData(_scope, text) { return new Markup(text); }
  Const(_scope, value) { return value; }
  Name(scope, name) { return this.known(scope[name], name); }
  Tuple(scope, items) { return this.all(scope, items); }
  List(scope, items) { return this.all(scope, items); }
  Dict(scope, items) { return new Map(items.map(([, ...pair]) => this.all(scope, pair))); }
  Getattr(scope, owner, name) { return this.known(attribute(this.run(scope, owner), name), `.${name}`); }
  Call(scope, callee, ...rest) { return this.run(scope, callee)(...this.values(scope, ...rest)); }
  Not(scope, node) { return !this.holds(scope, node); }
  Neg(scope, node) { return -this.run(scope, node); }

  Getitem(scope, owner, key) {
    if (key[0] === "Slice") return this.run(scope, owner).slice(...key.slice(1, 3).map((end) => (end ? this.run(scope, end) : undefined)));
    const name = this.run(scope, key);
    return this.known(item(this.run(scope, owner), name), `[${name}]`);
  }

  Concat(scope, nodes) {
    const parts = this.all(scope, nodes);
    return parts.some((part) => part instanceof Markup) ? new Markup(parts.map(escape).join("")) : parts.map(str).join("");
  }

  CondExpr(scope, test, yes, no) {
    const chosen = this.holds(scope, test) ? yes : no;
    return chosen ? this.run(scope, chosen) : "";
  }

  And(scope, a, b) {
    const left = this.run(scope, a);
    return truthy(left) ? this.run(scope, b) : left;
  }

  Or(scope, a, b) {
    const left = this.run(scope, a);
    return truthy(left) ? left : this.run(scope, b);
  }

  Compare(scope, first, operands) {
    const values = this.all(scope, [first, ...operands.map(([, , node]) => node)]);
    return operands.every(([, operator], at) => COMPARISONS[operator](values[at], values[at + 1]));
  }

  Filter(scope, node, name, ...rest) {
    return this.filters[name](name === "default" ? this.ask(scope, node) : this.run(scope, node), ...this.values(scope, ...rest));
  }

  Test(scope, node, name, ...rest) {
    return TESTS[name](name === "defined" ? this.ask(scope, node) : this.run(scope, node), ...this.values(scope, ...rest));
  }
}
