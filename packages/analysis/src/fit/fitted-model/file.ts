import { compile, formatModel, type Override, plural, printable } from "@clsc/dsl";
import { isLibraryPath } from "../../load/sources.ts";
import type { CompiledModel } from "../../solve/compiled-model.ts";
import { figure } from "../../wording.ts";
import type { FitSummary } from "../api.ts";
import { type Context, overriding } from "./overriding.ts";
import { quoted } from "./source.ts";

/** A model that extends the fitted one, with its estimates and the overrides under which they were found. */
export function fittedModel(
  { name, root, sources, program }: CompiledModel,
  overrides: readonly Override[],
  { status, estimates, observations }: FitSummary,
  pathOf: (path: string) => string,
): string {
  const texts = [...sources.contents.values()].filter((content) => typeof content === "string");
  const context: Context = {
    system: compile(program, overrides),
    pathOf: (file, from) => pathOf(sources.files.resolve(file, from)),
    fresh: (wanted) => {
      let free = wanted;
      for (let copy = 2; texts.some((text) => text.includes(free)); copy++) free = `${wanted}${copy}`;
      texts.push(free);
      return free;
    },
  };
  const comments = [
    `${name}, ${status === "fitted" ? "fitted" : `not yet fitted (${status})`} to ${plural(observations, "observation")}.`,
    "",
    ...estimates.map(({ parameter, value, standardError, atBound }) => {
      const error = standardError === null ? "no standard error" : `standard error ${figure(standardError, 3)}`;
      return `${parameter} = ${figure(value)}, ${atBound ? "at its bound" : error}`;
    }),
  ];
  const parameters = new Set(overrides.map(({ selection }) => selection.parameter));
  const lines = [
    ...comments.map((comment) => `# ${printable(comment).replace(/\s/g, " ")}`.trimEnd()),
    "",
    `extends ${quoted(isLibraryPath(root.path) ? name : pathOf(root.path))}`,
    "",
    ...[...parameters].flatMap((parameter) =>
      overriding(
        parameter,
        overrides.filter(({ selection }) => selection.parameter === parameter),
        context,
      ),
    ),
  ];
  return formatModel({ path: "fitted.clsc", text: `${lines.join("\n")}\n` }).text;
}
