export type DecimalMark = "." | ",";

/** What a number written as text is worth under each decimal mark: NaN under one that it cannot have been written with. */
export type Readings = Readonly<Record<DecimalMark, number>> & {
  /** Its currency, or %. */
  readonly unit?: string;
};

const LONGEST_NUMERAL = 400;
/** The usual cases, which skip the general grammar. */
const PLAIN = /^-?\d{1,20}(?:\.\d+)?$/;
const ONE_GROUP = /^-?[1-9]\d{0,2}\.\d{3}$/;
const UNUSUAL = /[^ -&(-<>-~€£]| {2}/;
const INFINITE = /^([+-]?)(?:inf|infinity|∞)$/i;
const CODES = "USD|EUR|GBP|CHF|JPY|CNY|RMB|INR|CAD|AUD|NZD|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|RUB|KRW|ZAR";
const CURRENCY = `(?:[A-Z]{0,2}\\p{Sc}|${CODES}|kr\\.?|Fr\\.|Rs\\.?|zł|Kč|Ft|元|円)`;
export const ANY_CURRENCY = new RegExp(CURRENCY, "u");
const DRESSED = new RegExp(
  `^(?<lead>[+-])? ?(?<before>${CURRENCY}|%)? ?(?<inner>[+-])?(?<digits>[.,]?\\d(?:[\\d.,' ]*\\d)?[.,]?)` +
    `(?:[eE](?<exponent>[+-]?\\d{1,4}))?(?<trail>-)? ?(?<after>${CURRENCY}|%)?$`,
  "u",
);
const BRACKETED = new RegExp(`^(${CURRENCY})? ?\\( ?([^()]*?) ?\\) ?(${CURRENCY}|%)?$`, "u");
/** Groups of three, or India's groups of two before the last three. */
const GROUPED = /^[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;

/** Undefined if the text is a number under neither mark. */
export function readNumeral(written: string): Readings | undefined {
  if (written.length > LONGEST_NUMERAL) return undefined;
  if (PLAIN.test(written)) return readPlain(written);
  const swapped = written.replace(",", ".");
  if (PLAIN.test(swapped)) {
    const mirrored = readPlain(swapped);
    return { ".": mirrored[","], ",": mirrored["."] };
  }
  const text = UNUSUAL.test(written) ? plainCharacters(written) : written;
  const infinite = INFINITE.exec(text);
  if (infinite) return { ".": Number(`${infinite[1]}Infinity`), ",": Number(`${infinite[1]}Infinity`) };

  const parts = DRESSED.exec(text.includes("(") ? text.replace(BRACKETED, "-$1$2$3") : text)?.groups;
  if (parts === undefined) return undefined;
  const signs = [parts.lead, parts.inner, parts.trail].join("");
  if (signs.length > 1 || (parts.before && parts.after)) return undefined;
  // A percentage moves the exponent: dividing by 100 would make 1.1% differ from 0.011.
  const exponent = Number(parts.exponent ?? 0) - ((parts.before ?? parts.after) === "%" ? 2 : 0);
  const under = (mark: DecimalMark): number => {
    const digits = plainDigits(parts.digits, mark, parts.exponent === undefined);
    const value = digits === undefined ? Number.NaN : Number(`${signs}${digits}e${exponent}`);
    return Number.isFinite(value) ? value : Number.NaN;
  };
  const readings = { ".": under("."), ",": under(","), unit: (parts.before ?? parts.after)?.replace(".", "") };
  return Number.isNaN(readings["."]) && Number.isNaN(readings[","]) ? undefined : readings;
}

function readPlain(text: string): Readings {
  const value = Number(text);
  if (ONE_GROUP.test(text)) return { ".": value, ",": Math.round(1000 * value) };
  return { ".": value, ",": text.includes(".") ? Number.NaN : value };
}

/** Also drops the `'` and `="…"` by which people make a spreadsheet keep a number as text. */
function plainCharacters(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/[−–‐‑]/g, "-")
    .replace(/[’ʼ]/g, "'")
    .replace(/[^\S\n\t]+/g, " ")
    .replace(/^'|^="(.*)"$/, "$1");
}

function plainDigits(digits: string, mark: DecimalMark, mayBeGrouped: boolean): string | undefined {
  const split = digits.indexOf(mark);
  const fraction = split < 0 ? "" : digits.slice(split + 1);
  if (/\D/.test(fraction)) return undefined;
  const whole = split < 0 ? digits : digits.slice(0, split);
  if (!/\D/.test(whole)) return `${whole}.${fraction}`;
  return mayBeGrouped && GROUPED.test(whole) ? `${whole.replace(/\D/g, "")}.${fraction}` : undefined;
}

/** The mark that a numeral must have been written with, if only one fits. */
export function provenMark(readings: Readings): DecimalMark | undefined {
  if (Number.isNaN(readings[","])) return ".";
  return Number.isNaN(readings["."]) ? "," : undefined;
}
