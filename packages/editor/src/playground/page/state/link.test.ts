import { deflateSync } from "node:zlib";
import { expect, it } from "vitest";
import { workOf } from "../../work.ts";
import { fragmentOf, workIn } from "./link.ts";

const linkTo = (json: string) => `#model=${deflateSync(json).toString("base64url")}`;
const FIRST_FORMAT = {
  format: 1,
  path: "a.clsc",
  text: "param β = 1",
  set: { β: 2 },
  files: { "d/x.csv": "\u00ff\n" },
};

it("carries any text and any bytes", async () => {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const work = { ...workOf("é.clsc", "# 😀\r\nparam β = 1", new Map([["../a b.xlsx", bytes]])), set: { β: -0.5 } };
  const fragment = await fragmentOf(work);
  expect(fragment).toMatch(/^#model=[\w-]+$/);
  expect(await workIn(fragment)).toEqual(work);
});

it("reads the first format", async () => {
  expect(await workIn(linkTo(JSON.stringify(FIRST_FORMAT)))).toEqual({
    ...workOf("a.clsc", "param β = 1", new Map([["d/x.csv", Uint8Array.of(255, 10)]])),
    set: { β: 2 },
  });
});

it.each([
  ["cut short", linkTo(JSON.stringify(FIRST_FORMAT)).slice(0, -6)],
  ["not JSON", linkTo("model")],
  ["of a later format", linkTo(JSON.stringify({ ...FIRST_FORMAT, format: 2 }))],
  ["with text for a number", linkTo(JSON.stringify({ ...FIRST_FORMAT, set: { β: "2" } }))],
  ["too large once expanded", linkTo(JSON.stringify({ ...FIRST_FORMAT, text: " ".repeat(33e6) }))],
])("refuses a link that is %s", async (_, fragment) => {
  expect(await workIn(fragment)).toBeUndefined();
});
