import {
  type Diagnostic,
  listed,
  type Override,
  type Parameter,
  type Program,
  type Quantity,
  type SourceFile,
} from "@clsc/dsl";

/** More than this many of a model's own are named in one warning. */
const MOST_APART = 3;

/** What a user has done with a model's parameters. */
export interface Usage {
  readonly overrides: readonly Override[];
  readonly varied?: readonly Parameter[];
  /** A parameter that is itself asked for has a use. */
  readonly asked?: readonly Quantity[];
}

/**
 * One that is set or varied is named wherever it is declared. Otherwise only those of the model's own file are, since
 * an extension may well replace what used another; and none in a file of data alone.
 */
export function unusedWarnings({ model, unused }: Program, root: SourceFile, usage: Usage): Diagnostic[] {
  if (unused.size === 0) return [];
  const { overrides, varied = [], asked = [] } = usage;
  const set = overrides.map(({ selection }) => selection.parameter);
  const reach = (parameter: Parameter): Parameter[] => {
    const found = new Set([parameter]);
    for (const each of found) for (const user of unused.get(each) ?? []) found.add(user);
    return [...found];
  };
  const isIdle = (parameter: Parameter): boolean =>
    unused.has(parameter) && !reach(parameter).some((each) => asked.includes(each));
  const changed = [...new Set([...varied, ...set])].filter(isIdle);
  const told = new Set(changed.flatMap(reach));
  const own = [...unused]
    .filter(([parameter, users]) => users.size === 0 && parameter.span.file === root && model.variables.length > 0)
    .map(([parameter]) => parameter)
    .filter((parameter) => isIdle(parameter) && !told.has(parameter));
  return [
    ...changed.map((parameter) => {
      const users = reach(parameter)
        .slice(1)
        .map(({ name }) => `'${name}'`);
      const cause = users.length === 0 ? "nothing uses it" : `it is used only by ${listed(users)}, which nothing uses`;
      const [verb, effect] = varied.includes(parameter)
        ? ["varied", "Equal results say nothing about its effect."]
        : ["set", "The results are as without it."];
      return warning(parameter, `'${parameter.name}' is ${verb}, but ${cause}. ${effect}`);
    }),
    ...(own.length > MOST_APART
      ? [warning(own[0], `Nothing uses the parameters ${listed(own.map(({ name }) => `'${name}'`))}.`)]
      : own.map((parameter) => warning(parameter, `Nothing uses the parameter '${parameter.name}'.`))),
  ];
}

function warning({ span }: Parameter, message: string): Diagnostic {
  const fix = "Look for a number or another name where it was meant to stand, or remove it.";
  return { severity: "warning", code: "unused-parameter", span, message, fix };
}
