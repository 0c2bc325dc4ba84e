import { readdirSync, readFileSync } from "node:fs";
import { compileText } from "@clsc/analysis";
import { expect, it } from "vitest";

// Each file's comments give its cases, with values from a closed form or a publication.

const folder = new URL(".", import.meta.url);
const cases = readdirSync(folder)
  .filter((name) => name.endsWith(".clsc"))
  .flatMap((name) => {
    const text = readFileSync(new URL(name, folder), "utf8");
    const [head, ...named] = text.split(/^# case /m);
    return (named.length > 0 ? named : [head]).map((part) => ({
      title: named.length > 0 ? `${name}: ${part.split("\n")[0]}` : name,
      text,
      directives: (word) => [...part.matchAll(new RegExp(`^# ${word} (.+)$`, "gm"))].map((match) => match[1]),
    }));
  });

it.each(cases)("$title", { timeout: 120_000 }, async ({ text, directives }) => {
  const settings = [
    ...directives("args")
      .join(" ")
      .matchAll(/--set (\S+)=(\S+)/g),
  ];
  const set = Object.fromEntries(settings.map(([, name, value]) => [name, Number(value.replace("inf", "Infinity"))]));
  const solution = await (await compileText(text, { set })).solve({ backend: "float64" });
  const said = [...solution.warnings, ...solution.errors]
    .map(({ severity, code, message }) => `${severity} ${code} ${message}`)
    .join("\n");
  expect(solution.status === "solved", said).toBe(directives("exit").length === 0);
  for (const [name, value] of directives("expect").map((line) => line.split(/\s+/)))
    expect(Math.abs(solution.value(name) - Number(value)), name).toBeLessThan(
      2e-7 * Math.max(1, Math.abs(Number(value))),
    );
  for (const pattern of directives("says")) expect(said).toMatch(new RegExp(pattern, "i"));
  for (const pattern of directives("never")) expect(said).not.toMatch(new RegExp(pattern, "i"));
});
