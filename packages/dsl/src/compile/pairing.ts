import { labelAt } from "../data/validate.ts";
import type { Derivation } from "../derive/derive.ts";
import { type Diagnostic, Refusal } from "../diagnostics/diagnostic.ts";
import { Domain } from "../expand/domain.ts";
import type { Frame } from "../expand/frame.ts";
import type { Instance } from "../expand/instance.ts";
import { sequence, shiftedBy } from "../expand/rows.ts";
import { elementsOf } from "../expand/values.ts";
import { type Expr, isNumber } from "../model/expression.ts";
import { elementName } from "../model/label.ts";
import type { Condition, Family, Variable } from "../model/model.ts";
import { mayActThroughOthers } from "../model/stages.ts";
import { pairingFault } from "./faults.ts";
import type { Unknowns } from "./unknowns.ts";

const FIRST_ELEMENT = new Int32Array(1);

/** Row r of the frame gives the function that complements x[places[r]]. */
export interface Pair {
  /** A condition that the modeller wrote, or the variable that one was derived for. */
  readonly owner: Condition | Variable;
  readonly body: Expr;
  readonly frame: Frame;
  readonly places: Int32Array;
}

/** The element of `target` that each of the owner's elements names. A missing one is refused by `fault`. */
export function elementsNamed(
  instance: Instance,
  owner: Family,
  target: Family,
  subscripts: readonly Expr[],
  fault: (element: string, missing: string) => Diagnostic,
): Int32Array {
  const domain = instance.domain(owner);
  const frame = domain.frame(owner.indices);
  const elements = elementsOf(instance, target, subscripts, frame);
  const row = elements.indexOf(-1);
  if (row < 0) return elements;
  const labels = subscripts.map((subscript) => labelAt(instance, subscript, frame, row));
  throw new Refusal([fault(elementName(owner.name, domain.labels(row)), elementName(target.name, labels))]);
}

export function determinedBy(instance: Instance, condition: Condition): { variable: Variable; elements: Int32Array } {
  const { target, args } = condition.variable as NonNullable<Condition["variable"]>;
  if (instance.domain(condition) === Domain.SCALAR && instance.domain(target) === Domain.SCALAR)
    return { variable: target, elements: FIRST_ELEMENT };
  const fault = (element: string, missing: string): Diagnostic =>
    pairingFault.missingVariable(condition, element, missing);
  return { variable: target, elements: elementsNamed(instance, condition, target, args, fault) };
}

export function pairsOf(
  instance: Instance,
  unknowns: Unknowns,
  derivatives: Derivation["conditions"],
  conditions: readonly Condition[],
): Pair[] {
  const pair = (owner: Pair["owner"], body: Expr, places: Int32Array): Pair => ({
    owner,
    body,
    places,
    frame: instance.domain(owner).frame(owner.indices),
  });
  const derived = [...derivatives].map(([variable, body]) => {
    const { offset, domain } = unknowns.of(variable);
    return pair(variable, body, sequence(domain.count, offset));
  });
  const written = conditions.map((condition) => {
    const { variable, elements } = determinedBy(instance, condition);
    const { offset } = unknowns.of(variable);
    return pair(condition, condition.body, shiftedBy(elements, offset));
  });
  return [...derived, ...written];
}

/** Every element that is not fixed needs exactly one condition, in a form that suits its bounds. */
export function checkPairs(
  pairs: readonly Pair[],
  unknowns: Unknowns,
  bounds: Record<"lower" | "upper", Float64Array>,
): Diagnostic[] {
  const isFixed = (place: number): boolean => bounds.lower[place] === bounds.upper[place];
  const faults = new Map<object, Diagnostic>();
  const pairOf = new Int32Array(unknowns.count).fill(-1);
  for (const [at, { owner, body, places }] of pairs.entries()) {
    if (owner.kind === "variable" && isNumber(body, 0) && !mayActThroughOthers(owner)) continue;
    if (owner.kind === "variable") {
      pairOf.fill(at, places[0] ?? 0, (places[0] ?? 0) + places.length);
      continue;
    }
    for (let row = 0; row < places.length; row++) {
      const place = places[row];
      if (!isFixed(place) && !faults.has(owner)) {
        const [lower, upper] = [bounds.lower[place], bounds.upper[place]];
        const suits = upper === Infinity && (lower === -Infinity) === (owner.relation?.sense === "==");
        if (pairOf[place] >= 0)
          faults.set(
            owner,
            pairingFault.determinedTwice(pairs[pairOf[place]].owner as Condition, owner, unknowns.name(place)),
          );
        else if (owner.relation !== undefined && !suits)
          faults.set(owner, pairingFault.wrongForm(owner, unknowns.name(place), lower, upper));
      }
      pairOf[place] = at;
    }
  }
  for (const { variable, offset, domain } of unknowns.runs) {
    if (domain.count > 1 && !pairOf.subarray(offset, offset + domain.count).includes(-1)) continue;
    for (let place = offset; place < offset + domain.count; place++) {
      if (pairOf[place] >= 0 || isFixed(place)) continue;
      faults.set(variable, pairingFault.undetermined(variable, unknowns.name(place)));
      break;
    }
  }
  return [...faults.values()];
}
