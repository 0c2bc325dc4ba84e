import type { KnownLabels, Label, TableFault } from "@clsc/dsl";
import { quote } from "../faults.ts";
import { windows1252Bytes } from "./decode.ts";

/** Each language of Windows-1252 has few accented letters, and a word keeps to one language. */
const ALPHABETS = [
  ...["àâæçéèêëîïôœùûüÿ", "äöüßé", "áéíóúñü", "áàâãçéêíóôõúü", "àèéìòùóí"],
  ...["åäöæøé", "àçèéíïòóúü", "äöõüšž", "áéíóúýþæöð"],
];
/** What no Western word has, and what the letters of other code pages turn into. */
const NOT_WESTERN = new RegExp(
  [
    /[\u0080-\u009f]/,
    /\p{L}[¡£¥¦¨ª¬¯±³¸¹º¼½¾¿×÷ƒ‚„†‡ˆ˜‰”]\p{L}|[£¥¦¨ª¯¸¹¼¾³]\p{Ll}{2}|\p{Ll}{3}[£¥¦¨¯¸¼¾¿]/u,
    /[^ -~«»“”‘’–—…€\u00a0]{3}|(?<![\p{L}\d])[À-ÿ]\P{ASCII}(?![\p{L}\d])/u,
    /\p{L}[À-ÞŠŒŽŸ]\p{Ll}/u,
    /(?<!\p{L})[èÈêÊìÌ][aeiou]|è[aeiouy]|[aeo]ò|ì\p{L}|ù[^\P{L}ns]|ñ(?![aeiouáéíóú])|[ýÝ]|\p{L}þ|œ[^uidlrn]/u,
    /õ[^e]|ã[^\P{L}oes]|\p{L}{2}æ(?!\p{L})|[B-DF-HJ-NP-TV-Zb-df-hj-np-tv-z][šž][b-df-hj-np-tv-z]/u,
  ]
    .map(({ source }) => source)
    .join("|"),
  "u",
);
/** UTF-8 that some program took for Windows-1252, and saved so. */
const TWICE_ENCODED = /[ÃÅ][\u0080-\u009f¡-¿ŸœŒ–‰‚]|â€/;
const LIKELY_ENCODINGS = ["windows-1250", "windows-1251", "windows-1254", "macintosh", "gbk", "shift_jis", "euc-kr"];

/** Nothing in a file tells one legacy code page from another, but a wrong one makes words that no language has. */
export function firstGarbled(
  labels: readonly Label[],
  encoding: string | undefined,
  known: KnownLabels,
): { readonly code: number; readonly doubt: TableFault } | undefined {
  for (const [code, label] of labels.entries()) {
    const doubt = typeof label === "number" ? undefined : garbling(label, encoding);
    if (doubt !== undefined && !known.has(label)) return { code, doubt };
  }
  return undefined;
}

function garbling(label: string, encoding: string | undefined): TableFault | undefined {
  if (!/\P{ASCII}/u.test(label)) return undefined;
  if (encoding !== "windows-1252") {
    if (encoding === undefined || !TWICE_ENCODED.test(label)) return undefined;
    return {
      message: `${quote(label)} looks garbled, as if the file was once opened in the wrong encoding and saved`,
      fix: `Export the file again. If the label is right, add: encoding "${encoding}".`,
    };
  }
  if (
    !NOT_WESTERN.test(label) &&
    label
      .toLowerCase()
      .split(/\P{L}+/u)
      .every(isOfOneLanguage)
  )
    return undefined;
  const bytes = windows1252Bytes(label);
  const others = LIKELY_ENCODINGS.map((name) => ({ name, text: new TextDecoder(name).decode(bytes) }))
    .filter(({ text }) => text !== label && /^[\p{L}\p{ASCII}]+$/u.test(text))
    .map(({ name, text }) => `${quote(text)} in ${name}`);
  const choices = others.length === 0 ? "" : ` The label is ${others.join(", ")}.`;
  return {
    message: `${quote(label)} looks garbled: the file is not UTF-8, so its encoding was taken to be windows-1252`,
    fix: `Save it as UTF-8, or state the encoding after the file's name, as in: encoding "windows-1250".${choices}`,
  };
}

function isOfOneLanguage(word: string): boolean {
  const accented = [...word.replace(/[\p{ASCII}ºªµ]/gu, "")];
  return ALPHABETS.some((alphabet) => accented.every((letter) => alphabet.includes(letter)));
}
