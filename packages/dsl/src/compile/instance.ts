import { dataFault } from "../data/faults.ts";
import type { DataInstance } from "../data/instance.ts";
import { type Tables, tableOf } from "../data/load.ts";
import { type Override, type Selection, selected } from "../data/overrides.ts";
import { domainOfFamily, domainOfSet, labelsOf } from "../data/sets.ts";
import { type Stored, type StoredData, storeData } from "../data/stored.ts";
import type { DataTable } from "../data/table.ts";
import { Refusal } from "../diagnostics/diagnostic.ts";
import type { Span } from "../diagnostics/source.ts";
import { Store } from "../evaluate/stage.ts";
import { applyPins, runStage } from "../evaluate/stages.ts";
import { Domain } from "../expand/domain.ts";
import { foldedValues } from "../expand/folds.ts";
import { Frame } from "../expand/frame.ts";
import type { LabelSet } from "../expand/label-set.ts";
import { gatherValues } from "../expand/rows.ts";
import { elementsOf, positionsOf } from "../expand/values.ts";
import { Lowering } from "../lower/lowering.ts";
import { orderRecursion } from "../lower/recursion.ts";
import { SafeForms } from "../lower/safe-forms.ts";
import { dependenciesOf } from "../model/dependencies.ts";
import { type Expr, type ExprOf, indexed } from "../model/expression.ts";
import type { Label } from "../model/label.ts";
import {
  type Declared,
  type Definition,
  type Index,
  isSet,
  type ModelSet,
  type Named,
  type Parameter,
  type Quantity,
  setsOf,
  type Table,
  type Variable,
} from "../model/model.ts";
import { nodesOf } from "../model/traverse.ts";
import { type Change, changesBetween, Dependents } from "./changes.ts";

/** A model with its data: each set, domain and parameter is worked out when it is first needed. */
export class ModelInstance implements DataInstance {
  readonly store = new Store();
  readonly lowering: Lowering = new Lowering(this, this.store);
  readonly safeForms: SafeForms = new SafeForms(this, (quantity) => {
    const { start, domain } = this.data(quantity);
    return this.store.values.subarray(start, start + domain.count).includes(0);
  });
  /** Filled in once all the variables have been counted. */
  readonly variables = new Map<Variable, Stored>();
  readonly tablesRead = new Map<ModelSet | Parameter, DataTable>();
  private readonly labelSets = new Map<ModelSet, LabelSet | Refusal>();
  /** By indices, which a multiplier, a price and a profit share with their declaration. */
  private readonly domains = new Map<object, Domain | Refusal>();
  private readonly stored = new Map<Parameter | Definition, StoredData | Refusal>();
  private readonly selections = new Map<string, Int32Array>();
  /** What sets, subscripts and tests were worked out from. */
  private readonly structural = new Set<Declared>();
  private readonly dependents = new Dependents(this.lowering.stages);
  private current: Named | undefined;

  constructor(
    private readonly tables: Tables,
    public overrides: readonly Override[],
  ) {}

  labels(set: ModelSet): LabelSet {
    return this.once(this.labelSets, set, set, () => labelsOf(this, set));
  }

  setsOf(indices: readonly Index[]): LabelSet[] {
    return indices.map(({ set }) => this.labels(set));
  }

  domain(table: Table): Domain {
    if (isSet(table)) return this.once(this.domains, table, table, () => domainOfSet(this, table));
    if ((table as Declared).kind === "parameter") return this.data(table as Parameter).domain;
    if (table.indices.length + table.guards.length === 0) return Domain.SCALAR;
    return this.once(this.domains, table.indices, table, () => domainOfFamily(this, table));
  }

  data(quantity: Parameter | Definition): StoredData {
    return this.once(this.stored, quantity, quantity, () => {
      const { recursion } = quantity;
      const isInner = [...(recursion ?? [])].some((member) => this.stored.has(member));
      const first = this.lowering.stages.length;
      const data = storeData(this, quantity, (announced) => {
        this.stored.set(quantity, announced);
        this.pin(quantity, announced);
      });
      applyPins(data.stage, this.store.values);
      if (recursion === undefined) this.checkDefined(quantity, data);
      else if (!isInner) this.finishRecursion(recursion, first);
      return data;
    });
  }

  table(owner: ModelSet | Parameter): DataTable {
    const table = this.tablesRead.get(owner) ?? tableOf(this, this.tables, owner);
    this.tablesRead.set(owner, table);
    return table;
  }

  slotsAt({ target, args }: ExprOf<"ref">, frame: Frame): Int32Array {
    const { domain, start, absent } = this.storedOf(target);
    const columns = setsOf(target).map((set, at) => positionsOf(this, args[at], set, frame));
    return domain.find(columns, frame.count, start, absent);
  }

  slotAt(reference: ExprOf<"ref">): number {
    const { target, args } = reference;
    if (args.length === 0 && target.kind === "variable" && target.guards.length === 0)
      return this.storedOf(target).start;
    const labels: Label[] = [];
    for (const subscript of reference.args) {
      if (subscript.kind !== "label") return this.slotsAt(reference, Frame.UNIT)[0];
      labels.push(subscript.label);
    }
    const { domain, start, absent } = this.storedOf(reference.target);
    const element = domain.elementAt(labels);
    return element < 0 ? absent : start + element;
  }

  private storedOf(target: Quantity): Stored {
    const stored = target.kind === "variable" ? this.variables.get(target) : this.data(target);
    if (stored === undefined) throw new Error(`'${target.name}' has no slots yet`);
    return stored;
  }

  shapingValues(reference: ExprOf<"ref">, frame: Frame): Float64Array {
    this.markStructural(reference.target);
    const slots = this.slotsAt(reference, frame);
    return gatherValues(this.store.values, slots);
  }

  foldedValues(expr: Expr, frame: Frame): Float64Array {
    return foldedValues(this, expr, frame);
  }

  private markStructural(quantity: Quantity): void {
    const reached = new Set<Declared>(this.structural.has(quantity) ? [] : [quantity]);
    for (const declared of reached) {
      this.structural.add(declared);
      for (const needed of dependenciesOf(declared)) if (!this.structural.has(needed)) reached.add(needed);
    }
  }

  /** Whether a change in the parameter calls for a new compilation. */
  isStructural(parameter: Parameter): boolean {
    return this.structural.has(parameter);
  }

  /** Recomputes the data under other overrides. Returns false, and changes nothing, if the model's shape may change. */
  reassign(overrides: readonly Override[]): boolean {
    const changes = changesBetween(this.overrides, overrides);
    const reshapes = ({ parameter, picksOthers, after }: Change): boolean =>
      this.isStructural(parameter) ||
      (picksOthers &&
        (this.data(parameter).isWidened || after.some(({ selection }) => this.elementsIn(selection).includes(-1))));
    if (changes.some(reshapes)) return false;
    const changed = changes.map(({ parameter }) => parameter);
    this.overrides = overrides;
    for (const parameter of changed) this.pin(parameter, this.data(parameter));
    for (const stage of this.dependents.of(changed.map((parameter) => this.data(parameter).stage)))
      runStage(stage, this.store.values);
    for (const [quantity, data] of this.stored) if (!(data instanceof Refusal)) this.checkDefined(quantity, data);
    return true;
  }

  /** The stored elements of its parameter that a selection picks, with −1 for each that has only its default. */
  elementsIn(selection: Selection): Int32Array {
    const { parameter, name } = selection;
    const elements =
      this.selections.get(name) ??
      elementsOf(this, parameter, parameter.indices.map(indexed), selected(this, selection));
    this.selections.set(name, elements);
    return elements;
  }

  within<Result>(owner: Named, work: () => Result): Result {
    const outer = this.current;
    this.current = owner;
    try {
      return work();
    } catch (thrown) {
      throw thrown instanceof RangeError && outer === undefined ? new Refusal([dataFault.tooDeep(owner)]) : thrown;
    } finally {
      this.current = outer;
    }
  }

  refuseSize(count: number, what: string, limit: number): never {
    throw new Refusal([dataFault.tooLarge(this.owner(), count, what, limit)]);
  }

  spanOf(expr: Expr): Span {
    return [...nodesOf([expr])].find(({ span }) => span !== undefined)?.span ?? this.owner().span;
  }

  private owner(): Named {
    if (this.current === undefined) throw new Error("nothing is being compiled");
    return this.current;
  }

  private finishRecursion(recursion: ReadonlySet<Parameter | Definition>, first: number): void {
    const members = [...recursion].map((quantity) => ({ quantity, data: this.data(quantity) }));
    const made = this.lowering.stages.slice(first);
    const own = members.map(({ data }) => data.stage);
    const circle = orderRecursion(this.lowering, this.store.values, own, made)?.flatMap((slot) =>
      members
        .filter(({ data: { start, domain } }) => slot >= start && slot < start + domain.count)
        .map(({ quantity, data }) => ({ quantity, labels: data.domain.labels(slot - data.start) })),
    );
    if (circle !== undefined) throw new Refusal([dataFault.circle(circle)]);
    for (const { quantity, data } of members) this.checkDefined(quantity, data);
  }

  private pin(quantity: Quantity, { stage }: StoredData): void {
    const own = this.overrides.filter(({ selection }) => selection.parameter === quantity);
    stage.pins = own.map(({ selection, value }) => ({ elements: this.elementsIn(selection), value }));
  }

  private checkDefined(quantity: Quantity, { domain, start, absent }: StoredData): void {
    if (quantity.kind !== "parameter") return;
    const { values } = this.store;
    for (let element = 0; element < domain.count; element++) {
      if (Number.isNaN(values[start + element]))
        throw new Refusal([dataFault.undefinedElement(quantity, domain.labels(element))]);
    }
    if (quantity.fallback !== undefined && Number.isNaN(values[absent])) {
      throw new Refusal([dataFault.undefinedElement(quantity, [], "The default of ")]);
    }
  }

  /** A refusal is remembered too, so that all that depend on one mistake report the same one. */
  private once<Key, Value>(known: Map<Key, Value | Refusal>, key: Key, owner: Named, make: () => Value): Value {
    let outcome = known.get(key);
    if (outcome === undefined) {
      try {
        outcome = this.within(owner, make);
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        outcome = thrown;
      }
      known.set(key, outcome);
    }
    if (outcome instanceof Refusal) throw outcome;
    return outcome;
  }
}
