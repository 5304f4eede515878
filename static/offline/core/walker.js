// One person's way through a book of graphs: app/graphs/book.py and walker.py.
import { BadInput } from "./errors.js";
import { CANNOT, Node, RETURN } from "./graphs.js";
import { shell } from "./shell.js";

const STUCK = "@stuck";
const EXHAUSTED = "@exhausted";
const MOVES = { back: "Шаг назад", abandon: "Поиск прерван" };

// A node or a temporary change, with the graph that names it. A pair, as templates expect.
export const ref = (graph, name) => Object.assign([graph, name], { graph, name });
export const among = (refs, one) => refs.some((each) => each.graph === one?.graph && each.name === one.name);

export class Book {
  constructor(graphs, norms) {
    this.graphs = graphs;
    this.norms = norms;
  }

  node({ graph, name }) {
    return name.startsWith("@") ? new Node(shell.schema.built_in[name]) : this.graphs.get(graph).steps.get(name);
  }

  begin(graph, start) {
    return this.arrive({ calls: [], changes: [] }, ref(graph, start ?? this.graphs.get(graph).start));
  }

  // The change that the user confirms to have undone by choosing `option`.
  undoneBy({ at }, option) {
    const { undoes } = this.node(at);
    return undoes && ["done", "fixed", "persists"].includes(option) ? ref(at.graph, undoes) : null;
  }

  follow(from, option) {
    const node = this.node(from.at);
    const undone = this.undoneBy(from, option);
    const position = { ...from, changes: from.changes.filter((change) => !among([change], undone)) };
    if (node.kind === "cause" && option !== "persists") return { ...position, ending: option === "fixed" ? "fixed" : "handed-over" };
    return this.arrive(position, ref(from.at.graph, node.branches().get(option) ?? STUCK));
  }

  // The causes that some answers from here lead to first, nearest first.
  possibleCauses(position) {
    const key = ({ at, calls }) => JSON.stringify([at, calls]);
    const found = [];
    const queue = new Map([[key(position), position]]);
    for (const here of queue.values()) {
      const node = this.node(here.at);
      if (node.kind === "cause") {
        if (!among(found, here.at)) found.push(here.at);
        continue;
      }
      for (const option of node.branches().keys()) {
        const there = option !== CANNOT && this.follow(here, option);
        if (there && !queue.has(key(there))) queue.set(key(there), there);
      }
    }
    return found;
  }

  // Step through calls and returns to the next node that has something to show.
  arrive({ calls, changes }, at) {
    if (at.name === RETURN) {
      const call = calls.at(-1);
      return this.arrive({ calls: calls.slice(0, -1), changes }, call ? ref(call.graph, this.node(call).next) : ref(at.graph, EXHAUSTED));
    }
    const node = this.node(at);
    if (node.kind === "call") {
      return this.arrive({ calls: [...calls, at], changes }, ref(node.graph, node.at ?? this.graphs.get(node.graph).start));
    }
    // A change counts from the moment its step is shown: people pull the link first and tap after.
    const made = node.makes && !among(changes, ref(at.graph, node.makes)) ? [ref(at.graph, node.makes)] : [];
    return { at, calls, changes: [...changes, ...made], ending: node.kind === "escalate" ? "escalated" : null };
  }
}

export class Walk {
  constructor(book, graph, start) {
    this.book = book;
    this.position = book.begin(graph, start);
    this.log = []; // every option chosen, in order
    this.path = []; // those that led here and were not taken back
    this.owed = []; // changes to undo before anything else happens
  }

  get ending() { return this.owed.length ? null : this.position.ending; }
  get changes() { return [...this.position.changes, ...this.owed]; }
  get options() { return this.ending ? new Map() : this.step.node.labels(); }
  get moves() { return [...(this.path.length ? ["back"] : []), ...(this.position.ending ? [] : ["abandon"])]; }

  get step() {
    const owed = this.owed.at(-1);
    const at = owed ? ref(owed.graph, `@undo.${owed.name}`) : this.position.at;
    const graph = this.book.graphs.get(at.graph);
    const node = owed ? graph.completed(new Node({ kind: "act", undoes: owed.name, next: RETURN })) : this.book.node(at);
    const norm = node.kind === "measure" ? this.book.norms.get(node.norm) : null;
    return { graph, id: at.name, node, norm, ref: at, built_in: at.name.startsWith("@") };
  }

  possible_causes() {
    const position = this.position.at.name === STUCK ? this.path.at(-1).position : this.position;
    const tried = this.path.filter((passed) => passed.option === "persists").map((passed) => passed.step.ref);
    return this.book.possibleCauses(position).filter((cause) => !among(tried, cause));
  }

  choose(option) {
    const { step, position } = this;
    const verdicts = step.norm && !this.ending ? step.norm.outcomes : [];
    const allowed = new Map([
      ...this.options,
      ...this.moves.map((move) => [move, MOVES[move]]),
      ...verdicts.map((verdict) => [verdict, shell.constants.VERDICTS[verdict]]),
    ]);
    if (!allowed.has(option)) throw new BadInput(`На этом шаге нет ответа «${option}». Допустимы: ${[...allowed.keys()].join(", ")}.`);
    const passed = { position, step, option, label: allowed.get(option), retracted: false };
    this.log.push(passed);
    if (option === "back") {
      const last = this.path.pop();
      last.retracted = true;
      this.move(last.position);
    } else if (option === "abandon") {
      this.path.push(passed);
      this.move({ ...position, ending: "abandoned" });
    } else if (this.owed.length) {
      this.owed.pop();
    } else {
      this.path.push(passed);
      this.move(this.book.follow(position, option), this.book.undoneBy(position, option));
    }
    return passed;
  }

  // Go to a position. Each change that has no place there becomes a step that undoes it.
  move(to, undone = null) {
    const held = this.changes;
    this.position = to.ending ? { ...to, changes: [] } : to;
    this.owed = held.filter((change) => !among([change], undone) && !among(this.position.changes, change));
  }
}
