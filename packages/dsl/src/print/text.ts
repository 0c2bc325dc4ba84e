import type { Expr } from "../model/expression.ts";
import { type Family, isSet } from "../model/model.ts";
import { type Doc, flat, GAP, joined } from "./layout.ts";
import { Grip, held, type Notation, type Printed } from "./notation.ts";
import { decimal } from "./numbers.ts";
import { writerFor } from "./writer.ts";

function subscripted(name: string, subscripts: readonly Doc[]): string {
  return subscripts.length === 0 ? name : `${name}[${subscripts.map(flat).join(", ")}]`;
}

/** `Manufacturer[i].virgin[l]`: a member's first subscripts are its agent's. */
export function elementText({ name, agent }: Pick<Family, "name" | "agent">, subscripts: readonly Doc[]): string {
  if (agent === undefined) return subscripted(name, subscripts);
  const { length } = agent.indices;
  const member = name.slice(agent.name.length + 1);
  return `${subscripted(agent.name, subscripts.slice(0, length))}.${subscripted(member, subscripts.slice(length))}`;
}

function tuple(items: readonly Doc[]): Doc {
  return items.length === 1 ? items[0] : ["(", joined(items, ", "), ")"];
}

const atom = (doc: Doc): Printed => ({ doc, grip: Grip.Atom });

/** The language itself. Only `sign` and `step`, the slopes of abs, min and max, are not for a model to call. */
export const TEXT: Notation = {
  number: (value) => atom(value === Number.POSITIVE_INFINITY ? "inf" : decimal(value)),
  label: (label) => `"${String(label).replace(/["\\]/g, "\\$&")}"`,
  index: (name, copy) => (copy === 0 ? name : `${name}${copy + 1}`),
  reference(target, subscripts) {
    const role = target.kind === "parameter" ? undefined : target.role;
    if (role === "multiplier") return atom(`${elementText(target, subscripts)}.dual`);
    if (role !== "price" && role !== "profit") return atom(elementText(target, subscripts));
    return atom(`${elementText({ ...target, name: target.name.slice(0, -role.length - 1) }, subscripts)}.${role}`);
  },
  position: (_, subscript) => ["ord(", subscript, ")"],
  size: (set) => `card(${set.name})`,
  brackets: (inner) => ["(", inner, ")"],
  times: (factors) => ({
    doc: joined(
      factors.map((factor) => held(TEXT, factor, Grip.Product)),
      GAP,
      "* ",
    ),
    grip: Grip.Product,
  }),
  over: (numerator, denominator) => ({
    doc: [held(TEXT, numerator, Grip.Product), GAP, "/ ", held(TEXT, denominator, Grip.Power)],
    grip: Grip.Product,
  }),
  power: (base, exponent) => ({
    doc: [held(TEXT, base, Grip.Atom), "^", held(TEXT, exponent, Grip.Atom)],
    grip: Grip.Power,
  }),
  call(name, args) {
    const docs = args.map(({ doc }) => doc);
    return atom([name, "(", joined(docs, ",", GAP), ")"]);
  },
  series: (kind, binders, guards, body) => atom([kind, "(", TEXT.domain(binders, guards), ",", GAP, body.doc, ")"]),
  choice: (test, yes, no) => ({
    doc: ["if ", test.doc, GAP, "then ", held(TEXT, yes, Grip.Sum), GAP, "else ", no?.doc ?? "0"],
    grip: Grip.Choice,
  }),
  domain(binders, guards) {
    const ranges = binders.map(({ letters, set }): Doc => [tuple(letters), " in ", set.name]);
    const tests = guards.map((guard) => held(TEXT, guard, guards.length > 1 ? Grip.And : Grip.Or));
    return [
      joined(ranges, ",", GAP),
      ...(tests.length === 0 ? [] : ([GAP, "where ", joined(tests, GAP, "and ")] as Doc[])),
    ];
  },
  membership(table, subscripts, holds) {
    const test: Doc = isSet(table)
      ? [tuple(subscripts), " in ", table.name]
      : [elementText(table, subscripts), " exists"];
    return holds ? { doc: test, grip: Grip.Comparison } : { doc: ["not (", test, ")"], grip: Grip.Not };
  },
  words: { "==": "==", "!=": "!=", "<": "<", "<=": "<=", ">": ">", ">=": ">=", and: "and", or: "or", not: "not" },
};

/** An expression as model text, on one line, much as it stands. Pass it through `simplify` first if it was derived. */
export function printExpression(expr: Expr): string {
  return flat(writerFor(TEXT, expr).write(expr).doc);
}
