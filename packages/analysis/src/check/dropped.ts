import { type Condition, type Diagnostic, elementName, grouped } from "@clsc/dsl";
import { linearise } from "@clsc/solver/linearisation";
import type { Attempt } from "../solve/attempt.ts";
import { figure, variableName } from "../wording.ts";

/** Far out of balance is by this share of the condition's terms, and by this many times the solve's own residual. */
const FAR = 1e-4;
const RESIDUALS = 1000;
/** An elasticity this near to 0 or 1 is that. */
const NEAR = 1e-6;

/**
 * A fixed price's market is left out of the solve. By Walras's law a numeraire's clears all the same, unless money
 * leaks somewhere in the model. One warning for each written condition, with its worst element as the example.
 */
export function droppedWarnings(attempt: Attempt): Diagnostic[] {
  const { system, found } = attempt;
  const { x, f, residual } = found;
  // A variable that is fixed at 0 has been switched off, and is no numeraire.
  const isOpen = (place: number): boolean =>
    system.bounds.isFixed(place) && x[place] !== 0 && Math.abs(f[place]) > RESIDUALS * residual;
  const markets = system.pairs.filter(
    ({ owner, places }) => owner.kind === "condition" && isMarket(owner) && places.some(isOpen),
  );
  if (markets.length === 0) return [];
  const terms = new Float64Array(x.length);
  system.magnitudes(x, terms);
  const shareOf = (place: number): number => Math.abs(f[place]) / terms[place];

  return markets.flatMap(({ owner, places }): Diagnostic[] => {
    const missed = places.filter((place) => isOpen(place) && shareOf(place) > FAR);
    if (missed.length === 0) return [];
    const worst = missed.reduce((a, b) => (shareOf(b) > shareOf(a) ? b : a));
    if (missed.length === 1 && isReferenceNode(attempt, worst)) return [];
    const name = elementName(owner.name, system.instance.domain(owner).labels(places.indexOf(worst)));
    const others =
      missed.length > 1 ? ` So ${missed.length > 2 ? "are" : "is"} ${grouped(missed.length - 1)} more.` : "";
    return [
      {
        severity: "warning",
        code: "out-of-balance",
        span: owner.span,
        message: `${name} was left out because ${variableName(system, worst)} is fixed, and it is out of balance by ${figure(f[worst])}.${others}`,
        fix: "A numeraire's market should clear by itself: look for income that nobody spends, or spending that nobody receives. If the outside world is meant to make up the gap, leave this element out of the condition with 'where'.",
      },
    ];
  });
}

/** A condition such as `stock[t] == …` defines its variable, so fixing an element is meant to take its place. */
function isMarket({ relation, variable }: Condition): boolean {
  const sides = relation === undefined ? [] : [relation.left, relation.right];
  return (
    variable?.target.role === "market" && !sides.some((side) => side.kind === "ref" && side.target === variable.target)
  );
}

/**
 * The reference node of a gas or power network is meant to supply what the others take, whatever its pressure. A
 * numeraire's gap may not depend on its level either, but there every variable is in proportion to it or stays put.
 */
function isReferenceNode({ model, system, found }: Attempt, place: number): boolean {
  const linearisation = linearise(model.solverOf(system), system, found.x);
  const { jacobian, standing } = linearisation;
  const { x, columns, sizes } = standing;
  const move = new Float64Array(columns.length);
  move[place] = x[place];
  jacobian.lift(move);
  move.set(linearisation.reduced().forward(x.map((_, row) => jacobian.rowTimes(row, move))).values);
  move[place] = x[place];
  jacobian.lift(move);
  const isInStep = (value: number, i: number): boolean =>
    Math.min(Math.abs(move[i]), Math.abs(move[i] - value)) <= NEAR * (Math.abs(value) + columns[i]);
  return Math.abs(jacobian.rowTimes(place, move)) <= NEAR * sizes[place] && !x.every(isInStep);
}
