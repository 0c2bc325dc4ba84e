import { type Expr, not } from "../model/expression.ts";
import { settled } from "../model/guards.ts";
import { substitute } from "../model/traverse.ts";

/** Whether the tests cannot all hold, as in `i == 1 and i != 1`, or `i == (if i == 1 then 2 else 1)`. */
export function areImpossible(tests: readonly Expr[]): boolean {
  return tests.some((test) =>
    fails(
      test,
      tests.filter((other) => other !== test),
    ),
  );
}

function fails(test: Expr, known: readonly Expr[]): boolean {
  const fixed = known.flatMap((fact) => {
    const [left, right] = fact.args;
    const isEquality = fact.kind === "compare" && fact.operator === "==";
    return isEquality && left.kind === "index" && right.kind === "number" ? [[left.index, right] as const] : [];
  });
  if (settled([test], known) === undefined) return true;
  const side = test.kind === "compare" ? test.args.findIndex(({ kind }) => kind === "if") : -1;
  if (side < 0) return settled([substitute(test, new Map(fixed))]) === undefined;
  const [choice, yes, no] = test.args[side].args;
  const denial: Expr =
    choice.kind === "compare" && choice.operator === "==" ? { ...choice, operator: "!=" } : not(choice);
  const taking = (branch: Expr): Expr => ({ ...test, args: test.args.with(side, branch) });
  return fails(taking(yes), [...known, choice]) && fails(taking(no), [...known, denial]);
}
