// A graph from its document: app/graphs/schema.py, and the words that walker.py and flowchart.py put on branches.
import { shell } from "./shell.js";

export const RETURN = "return";
export const CANNOT = "cannot-check";

const given = (...pairs) => new Map(pairs.filter(([, target]) => target));
const answered = (node, field) => [...node.answers].map(([name, answer]) => [name, answer[field]]);
const CANNOT_CHECK = [CANNOT, "Не могу проверить"];

export class Node {
  constructor(document) {
    Object.assign(this, shell.schema.nodes[document.kind], document);
    if (Array.isArray(this.answers)) this.answers = new Map(this.answers.map(([name, text, next]) => [name, { text, next }]));
  }

  // The target that the file gives for each option.
  branches() {
    const cannot = [CANNOT, this.cannot];
    switch (this.kind) {
      case "ask": return given(...answered(this, "next"), cannot);
      case "measure": return given(["low", this.low], ["ok", this.ok], ["high", this.high], cannot);
      case "act": return given(["done", this.next], cannot);
      case "gate": return given(["granted", this.next], ["refused", this.refused]);
      case "call": return given(["returned", this.next]);
      case "cause": return given(["persists", this.next]);
      default: return given();
    }
  }

  // The buttons of a step. A measurement's verdicts are not among them: they come from the reading.
  labels() {
    switch (this.kind) {
      case "ask": return given(...answered(this, "text"), CANNOT_CHECK);
      case "measure": return given(CANNOT_CHECK);
      case "act": return this.undoes && !this.makes ? given(["done", this.done_text ?? "Всё на месте"]) : given(["done", this.done_text ?? "Сделано"], [CANNOT, "Не могу выполнить"]);
      case "gate": return given(["granted", this.granted_text], ["refused", this.refused_text]);
      case "cause":
        return given(["fixed", "Устранено, проверка прошла"], ["persists", "Отказ остался, искать дальше"], ["handed-over", "Устранят другие или позже"]);
      default: return given();
    }
  }
}

export class Graph {
  constructor(document, version) {
    Object.assign(this, shell.schema.graph, document, { version });
    this.changes = new Map(Object.entries(this.changes).map(([name, change]) => [name, { ...shell.schema.change, ...change }]));
    this.nodes = new Map(document.nodes.map(([name, node]) => [name, new Node(node)]));
    this.steps = new Map([...this.nodes].map(([name, node]) => [name, this.completed(node)]));
  }

  // The node, with what it inherits from the graph filled in.
  completed(node) {
    const change = node.kind === "act" && this.changes.get(node.makes ?? node.undoes);
    let inherited = node.kind === "cause" ? { retest: this.retest, disturbs: this.repairs_disturb } : {};
    if (change) {
      const { source, reconstructed, place, why, caution } = change;
      inherited = { source, reconstructed, place, ...(node.makes ? { text: change.do, why, caution, disturbs: true } : { text: change.undo, done_text: change.undone_text }) };
    }
    return new Node({ ...node, ...Object.fromEntries(Object.entries(inherited).filter(([name]) => !node[name])) });
  }
}

export const nodeTitle = (book, node) => node.text || (node.kind === "call" ? book.graphs.get(node.graph).title : "");

const SHORT_LABELS = new Map([["done", ""], ["returned", "дальше"], ["persists", "отказ остался"]]);
export function branchLabel(node, option) {
  if (node.kind === "measure" && option !== CANNOT) return shell.constants.VERDICTS[option];
  return SHORT_LABELS.get(option) ?? node.labels().get(option);
}
