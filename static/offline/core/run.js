// A run's state, and the event that an answer makes: app/diagnosis/state.py and runs.py.
import { Decimal } from "./decimal.js";
import { BadInput, Conflict, NeedsConfirmation } from "./errors.js";
import { formatValue, judge, Limits, siteLimits } from "./norms.js";
import { shell } from "./shell.js";
import { Walk } from "./walker.js";

export const deviceLimits = (device, norm) => Limits.of(device?.limits[`${norm}:low`], device?.limits[`${norm}:high`]);

export class RunState {
  constructor(run, incident, book) {
    this.walk = new Walk(book, run.graph, run.start);
    this.trail = [];
    for (const event of run.events) this.apply(event);
    const cause = ["fixed", "handed-over"].includes(this.walk.ending) ? this.walk.step.node.text : null;
    this.run = { ...run, mode: "real", incident, incident_id: incident.id, cause };
    this.url = `/runs/${run.id}`;
  }

  apply(event) {
    const { step } = this.walk;
    const value = Decimal.of(event.value);
    const shown = value && step.norm ? formatValue(value, step.norm) : event.reading;
    const passed = event.option ? this.walk.choose(event.option) : null;
    this.trail.push({ event, step, passed, value, shown, limits: Limits.of(event.low, event.high) });
  }

  get last_answer() { return this.trail.findLast((line) => line.event.option)?.event.id ?? null; }

  // The measurement that led to this step, if one did.
  get last_reading() {
    return this.trail.find((line) => line.passed === this.walk.path.at(-1) && line.value) ?? null;
  }

  // What judges this step's reading: the norm's limits, those typed in this run, or the device's.
  get limits() {
    const { norm } = this.walk.step;
    if (!norm) return null;
    const typed = this.trail.findLast((line) => line.step.norm === norm && line.limits && line.passed && !line.passed.retracted);
    return norm.limits ?? typed?.limits ?? deviceLimits(this.run.incident.registered, norm.id);
  }

  judge(reading, low, high) {
    const { norm, node } = this.walk.step;
    const limits = siteLimits(norm, low, high) ?? this.limits;
    return [judge(reading, norm, limits, node.any_polarity), limits];
  }

  // The event that `sent` would add, or null if the run has it already. Changes nothing.
  eventFor(sent) {
    const { walk } = this;
    const { step } = walk;
    const event = { id: sent.id, graph: step.graph.id, node: step.id, value: null, low: null, high: null };
    for (const name of ["option", "reading", "note"]) event[name] = sent[name] || null;
    const known = this.trail.find((line) => line.event.id === sent.id)?.event;
    if (known) {
      const same = sent.node === known.node && event.reading === known.reading && event.note === known.note;
      if (same && ((!event.option && known.value !== null) || event.option === known.option)) return null;
      throw new Conflict("На этот шаг уже записан другой ответ. Ниже — текущий шаг.");
    }
    const answers = (event.option && !walk.moves.includes(event.option)) || event.reading;
    const overtaken = sent.after && sent.after !== (this.last_answer ?? "start");
    if (sent.node !== step.id || (sent.graph && sent.graph !== step.graph.id) || overtaken || (walk.ending && answers)) {
      throw new Conflict("Поиск уже ушёл с этого шага, ответ не записан.");
    }
    const { LONGEST_NOTE, VERDICTS } = shell.constants;
    if ([...(event.note ?? "")].length > LONGEST_NOTE) throw new BadInput(`Заметка длиннее ${LONGEST_NOTE} знаков. Разделите её на несколько.`);
    if (step.norm && (event.option ? Object.hasOwn(VERDICTS, event.option) : typeof sent.reading === "string")) {
      return { ...event, ...this.judged(sent) };
    }
    if (event.reading && !step.norm) throw new BadInput("На этом шаге ничего не измеряют. Выберите ответ.");
    if (!event.option && !event.note) throw new BadInput("Выберите ответ, введите показание или напишите заметку.");
    return event;
  }

  judged({ reading, option, low, high, confirm }) {
    const [{ value, verdict, warning }, limits] = this.judge(reading ?? "", low, high);
    if (!verdict && !option) throw new BadInput("Нормы для этого измерения в источниках нет. Оцените показание сами или введите пределы.");
    if (verdict && option && option !== verdict) {
      throw new BadInput(`По пределам нормы это показание — «${shell.constants.VERDICTS[verdict].toLowerCase()}».`);
    }
    if (warning && !confirm) throw new NeedsConfirmation(warning);
    return { option: verdict ?? option, value: value.toString(), low: limits?.low?.toString() ?? null, high: limits?.high?.toString() ?? null };
  }
}
