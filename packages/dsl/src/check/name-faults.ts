import { type Diagnostic, error, type Related } from "../diagnostics/diagnostic.ts";
import { didYouMean, listed, plural } from "../diagnostics/phrases.ts";
import { type Span, textOf } from "../diagnostics/source.ts";
import type { Names } from "../load/names.ts";
import type { Label } from "../model/label.ts";
import { type Agent, type Declared, type Index, type ModelSet, setsOf } from "../model/model.ts";
import type { Binder, PathStep, Word } from "../syntax/tree.ts";
import { fixForAttribute } from "./attribute-fixes.ts";
import type { Scope } from "./context.ts";
import { fixForUnknown, fixForUnknownFunction } from "./name-fixes.ts";

const signature = (name: string, sets: readonly ModelSet[]): string =>
  `${name}[${sets.map((set) => set.name).join(", ")}]`;

function removed({ text, span }: Word, names: Names | undefined): Diagnostic | undefined {
  const removal = names?.removed.get(text)?.mentions.at(-1);
  if (removal === undefined) return undefined;
  const fix = "Remove or override what uses it too, or override it instead of removing it.";
  return {
    ...error("unknown-name", span, `'${text}' is removed, but still used here.`, fix),
    related: [{ message: "It is removed here", span: removal.span }],
  };
}

/** Mistakes in what a name refers to. */
export const nameFault = {
  unknownName(name: Word, names: Names, scope: Scope): Diagnostic {
    const { text, span } = name;
    const gone = removed(name, scope.agent?.entry.members) ?? removed(name, names);
    if (gone !== undefined) return gone;
    if (names.get("index", text) === undefined && !scope.indices.has(text)) {
      return error("unknown-name", span, `Unknown name '${text}'.`, fixForUnknown(name, names, scope));
    }
    if (scope.indices.has(text))
      return error("not-a-value", span, `'${text}' is an index, and has no subscripts or members.`);
    const fix = `Sum over it with sum(${text}, ...), or add it to the declaration's brackets.`;
    return error("unbound-index", span, `The index '${text}' is not bound here.`, fix);
  },
  unknownFunction: ({ text, span }: Word, isValue: boolean, known: readonly string[]): Diagnostic =>
    isValue
      ? error(
          "unknown-name",
          span,
          `'${text}' is not a function.`,
          `Write ${text}[...] for a subscript, or ${text} * (...) for a product.`,
        )
      : error("unknown-name", span, `Unknown function '${text}'.`, fixForUnknownFunction({ text, span }, known)),
  unknownMember: ({ text, span }: Word, agent: Agent, members: Names): Diagnostic =>
    removed({ text, span }, members) ??
    error(
      "unknown-name",
      span,
      `${agent.name} has no member '${text}'.`,
      didYouMean(text, [...members.names(), "profit"]) ?? `It has ${listed([...members.names(), "profit"], 10)}.`,
    ),
  unknownLabel(span: Span, label: Label, set: ModelSet, labels: Iterable<Label> = []): Diagnostic {
    const known = [...labels].map(String);
    const fix = didYouMean(String(label), known) ?? (known.length > 0 ? `It holds ${listed(known)}.` : undefined);
    return error("unknown-label", span, `'${label}' is not in the set ${set.name}.`, fix);
  },
  notASet({ text, span }: Word, names: Names): Diagnostic {
    const other = (names.get("value", text) ?? names.get("index", text))?.declaration;
    const message = other ? `'${text}' is declared with '${other.kind}', and is not a set.` : `Unknown set '${text}'.`;
    const declare = other ? "Name a set here." : `Declare it: 'set ${text} = {a, b}'.`;
    const near = other?.kind === "index" ? `Its set is ${other.set.text}.` : didYouMean(text, names.names("set"));
    return error("unknown-name", span, message, near ?? declare);
  },
  notAnAgent: ({ text, span }: Word, agents: readonly string[]): Diagnostic =>
    error(
      "unknown-name",
      span,
      `'${text}' is not an agent, and a flow runs between two agents.`,
      didYouMean(text, agents) ?? `Declare it: 'agent ${text} { ... }'.`,
    ),
  notAnIndex({ text, span }: Word, names: Names): Diagnostic {
    const isSet = names.names("set").includes(text);
    const fix = isSet
      ? `Name a letter for it: 'i in ${text}'.`
      : `Declare 'index ${text} in SET', or write '${text} in SET' here.`;
    return error(
      "unknown-name",
      span,
      `'${text}' is not a declared index.`,
      didYouMean(text, names.names("index")) ?? fix,
    );
  },
  notAValue({ text, span }: Word, { kind }: Declared): Diagnostic {
    if (kind === "set")
      return error("not-a-value", span, `'${text}' is a set, not a number.`, `card(${text}) is its size.`);
    if (kind === "agent")
      return error(
        "not-a-value",
        span,
        `'${text}' is an agent, not a number.`,
        "Name a member after it, such as .profit.",
      );
    return error(
      "not-a-value",
      span,
      `'${text}' is a condition, and has no value.`,
      "Use the variable that it complements.",
    );
  },
  attribute(name: Word, wanted: Word | undefined, declared: Declared): Diagnostic {
    if (wanted === undefined)
      return error("not-a-value", name.span, `'${name.text}' is a constraint, not a number.`, "Write .dual after it.");
    const fix = fixForAttribute(name.text, wanted.text, declared);
    return error("unknown-name", wanted.span, `'${name.text}' has no '.${wanted.text}'.`, fix);
  },
  afterAttribute: ({ name }: PathStep): Diagnostic =>
    error("not-a-value", name.span, `Nothing can follow '.${name.text}'.`, "Put the subscripts before the dot."),
  indexOverTuples: (name: Word, set: ModelSet): Diagnostic =>
    error(
      "wrong-set",
      name.span,
      `${set.name} holds tuples, so one index cannot range over it.`,
      `Bind '(a, b) in ${set.name}' where it is needed.`,
    ),
  tupleWithoutSet: ({ span }: Word): Diagnostic =>
    error(
      "wrong-set",
      span,
      "These indices need a set of tuples.",
      "Write '(a, b) in SET', or leave out the round brackets for all pairs.",
    ),
  binderWidth: ({ span }: Word, set: ModelSet, count: number): Diagnostic =>
    error(
      "wrong-set",
      span,
      `A member of ${set.name} has ${plural(setsOf(set).length, "label")}, but this binds ${plural(count, "index", "indices")}.`,
    ),
  rebound: ({ text, span }: Word, tuple?: Binder): Diagnostic =>
    error(
      "rebound-index",
      span,
      `The index '${text}' is already bound here.`,
      tuple?.set
        ? `Bind only the other letters, and test the tuple: 'where (${tuple.names.map((name) => name.text).join(", ")}) in ${tuple.set.text}'.`
        : `Leave it out, or use another letter for the same set, as in 'index ${text}, ${text}2 in SET'.`,
    ),
  reboundInAgent: ({ text, span }: Word, { name }: Agent): Diagnostic =>
    error(
      "rebound-index",
      span,
      `The index '${text}' is already bound here, by ${name}.`,
      `Leave it out: each ${name} has members of its own. For its rivals, use another letter for the same set.`,
    ),
  subscriptsOnMember: ([agent, member]: readonly PathStep[], sets: readonly ModelSet[]): Diagnostic =>
    error(
      "subscript-count",
      agent.span,
      `The subscripts of '${agent.name.text}' come before the dot.`,
      `Write ${signature(agent.name.text, sets)}.${member.name.text}, with an index or a label for each set.`,
    ),
  subscriptCount: ({ name, subscripts, span }: PathStep, sets: readonly ModelSet[], owner?: Agent): Diagnostic =>
    error(
      "subscript-count",
      span,
      `'${name.text}' takes ${plural(sets.length, "subscript")}, but has ${subscripts.length} here.`,
      subscripts.length === sets.length + (owner?.indices.length ?? 0)
        ? `Inside ${owner?.name}, leave out the agent's own subscripts. A rival's is ${owner?.name}[...].${name.text}.`
        : sets.length > 0
          ? `It is declared as ${signature(name.text, sets)}.`
          : "Write it without brackets.",
    ),
  wrongSet({ name, subscripts }: PathStep, at: number, index: Index, sets: readonly ModelSet[]): Diagnostic {
    const { span } = subscripts[at];
    const areNumbered =
      [index.set, sets[at]].every(({ source }) => source.kind === "range") && !sets.includes(index.set);
    const fix = `It is declared as ${signature(name.text, sets)}.${areNumbered ? ` To use the number itself, write '${textOf(span)} + 0'.` : ""}`;
    const message = `The index '${index.name}' ranges over ${index.set.name}, but subscript ${at + 1} of '${name.text}' must be in ${sets[at].name}.`;
    return error("wrong-set", span, message, fix);
  },
  overridden: ({ text, span }: Word): Related => ({ message: `'${text}' is overridden here`, span }),
  hiddenByIndex: ({ text, span }: Word, hidden: Word): Diagnostic => ({
    severity: "warning",
    code: "hidden-name",
    span,
    message: `'${text}' is the index here, and not the other '${text}'.`,
    fix: "Rename one of the two.",
    related: [{ message: "The other declaration", span: hidden.span }],
  }),
  hiddenProfit: ({ span }: Word, member: Word): Diagnostic => ({
    severity: "warning",
    code: "hidden-name",
    span,
    message: "'.profit' is the agent's whole profit, not its member of that name.",
    fix: "Rename the member.",
    related: [{ message: "The member", span: member.span }],
  }),
  reserved: ({ text, span }: Word, meaning: string): Diagnostic =>
    error("duplicate", span, `'${text}' is ${meaning}.`, "Choose another name."),
};
