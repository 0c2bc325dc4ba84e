import { dependenciesOf, formulasOf } from "../model/dependencies.ts";
import type { Expr } from "../model/expression.ts";
import { type Declared, type Definition, Level, type Parameter, type ValueList } from "../model/model.ts";
import { memoize, nodesOf } from "../model/traverse.ts";
import { withChoices } from "./choices.ts";
import type { CheckContext } from "./context.ts";

type Data = Parameter | Definition;

/**
 * The declarations that lie on a cycle with this one, if they are all data and one is a parameter with subscripts.
 * Whether some element needs itself is for the data to show.
 */
export function recursionThrough(start: Declared): Set<Data> | undefined {
  const users = new Map<Declared, Declared[]>([[start, []]]);
  for (const declared of users.keys()) {
    for (const needed of dependenciesOf(declared))
      if (users.get(needed)?.push(declared) === undefined) users.set(needed, [declared]);
  }
  const cycle = new Set([start]);
  for (const declared of cycle) for (const user of users.get(declared) ?? []) cycle.add(user);
  const data = [...cycle].filter(
    (each): each is Data => each.kind === "parameter" || (each.kind === "definition" && each.level === Level.Data),
  );
  const hasElements = data.some(({ kind, indices }) => kind === "parameter" && indices.length > 0);
  return data.length === cycle.size && hasElements ? new Set(data) : undefined;
}

/** Marks the members, and returns a part that would have to be known before their values are, if there is one. */
export function enterRecursion(context: CheckContext, members: ReadonlySet<Data>): Expr | undefined {
  const isKnown: (expr: Expr) => boolean = memoize(
    (expr) => !(expr.kind === "ref" && members.has(expr.target as Data)) && expr.args.every(isKnown),
  );
  const resolved = withChoices(context, isKnown);
  const inList = (list: ValueList): ValueList => ({
    ...list,
    items: list.items.map((item) => (item.kind === "list" ? inList(item) : resolved(item))),
  });
  for (const member of members) {
    member.recursion = members;
    if (member.kind === "definition") member.body = resolved(member.body);
    else if (member.value?.kind === "list") member.value = inList(member.value);
    else if (member.value !== undefined && member.value.kind !== "file") member.value = resolved(member.value);
  }
  return [...members].flatMap(shapingParts).find((part) => !isKnown(part));
}

/** The tests, subscripts and default, which say what elements there are and which of them a formula reads. */
function shapingParts(member: Data): Expr[] {
  const inner = [...nodesOf(formulasOf(member))].flatMap(({ kind, args }) => {
    if (kind === "sum" || kind === "prod") return args.slice(1);
    return kind === "ref" || kind === "member" ? args : [];
  });
  return [...member.guards, ...inner, ...(member.kind === "parameter" && member.fallback ? [member.fallback] : [])];
}
