// Packs KaTeX's style sheet, with the fonts that the report's formulas use, so that a report needs no other file.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";

const TARGET = "packages/report/src/html/generated/maths-style.ts";
const FONTS = /^KaTeX_(Main-(Regular|Italic|Bold)|Math-Italic|Caligraphic-Regular|Size\d-Regular)$/;

const sheet = createRequire(import.meta.url).resolve("katex/dist/katex.min.css");
const style = readFileSync(sheet, "utf8").replace(/@font-face\{[^}]*\}/g, (face) => {
  const [, font] = face.match(/fonts\/([\w-]+)\.woff2/);
  if (!FONTS.test(font)) return "";
  const bytes = readFileSync(`${dirname(sheet)}/fonts/${font}.woff2`, "base64");
  return face.replace(/src:[^;}]*/, `src:url(data:font/woff2;base64,${bytes}) format("woff2")`);
});
const credit = "/* KaTeX (MIT licence) and its fonts (SIL Open Font License): https://katex.org */";
mkdirSync(dirname(TARGET), { recursive: true });
writeFileSync(TARGET, `export const MATHS_STYLE: string = ${JSON.stringify(credit + style)};\n`);
