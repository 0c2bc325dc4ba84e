export type DecimalMark = "." | ",";

/** What a number written as text is worth under each decimal mark: NaN under one that it cannot have been written with. */
export type Readings = Readonly<Record<DecimalMark, number>>;

const LONGEST_NUMERAL = 400;
const PLAIN = /^-?(?:\d+(?:\.(?:\d{1,2}|\d{4,}))?|0\.\d{3})$/;
const INFINITE = /^([+-]?)(?:inf|infinity|∞)$/i;
const CODES = "USD|EUR|GBP|CHF|JPY|CNY|RMB|INR|CAD|AUD|NZD|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|RUB|KRW|ZAR";
const CURRENCY = `(?:[A-Z]{0,2}\\p{Sc}|${CODES}|kr\\.?|Fr\\.|Rs\\.?|zł|Kč|Ft|元|円)`;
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
  if (PLAIN.test(written)) {
    const value = Number(written);
    return Number.isFinite(value) ? { ".": value, ",": written.includes(".") ? Number.NaN : value } : undefined;
  }
  const text = written
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/[−–‐‑]/g, "-")
    .replace(/[’ʼ]/g, "'")
    .replace(/[^\S\n\t]+/g, " ")
    .replace(/^'|^="(.*)"$/, "$1");
  const infinite = INFINITE.exec(text);
  if (infinite) return { ".": Number(`${infinite[1]}Infinity`), ",": Number(`${infinite[1]}Infinity`) };

  const parts = DRESSED.exec(text.replace(BRACKETED, "-$1$2$3"))?.groups;
  if (parts === undefined) return undefined;
  const signs = [parts.lead, parts.inner, parts.trail].join("");
  if (signs.length > 1 || (parts.before && parts.after)) return undefined;
  // A percentage moves the exponent: dividing by 100 would make 1.1% differ from 0.011.
  const exponent = Number(parts.exponent ?? 0) - ((parts.before ?? parts.after) === "%" ? 2 : 0);
  const under = (mark: DecimalMark): number => {
    const value = Number(`${signs}${plainDigits(parts.digits, mark, parts.exponent === undefined)}e${exponent}`);
    return Number.isFinite(value) ? value : Number.NaN;
  };
  const readings = { ".": under("."), ",": under(",") };
  return Number.isNaN(readings["."]) && Number.isNaN(readings[","]) ? undefined : readings;
}

function plainDigits(digits: string, mark: DecimalMark, mayBeGrouped: boolean): string {
  const [whole, fraction = "", ...rest] = digits.split(mark);
  const isWhole = /^\d*$/.test(whole) || (mayBeGrouped && GROUPED.test(whole));
  return isWhole && rest.length === 0 && /^\d*$/.test(fraction) ? `${whole.replace(/\D/g, "")}.${fraction}` : "NaN";
}

/** The mark that a numeral must have been written with, if only one fits. */
export function provenMark(readings: Readings): DecimalMark | undefined {
  if (Number.isNaN(readings[","])) return ".";
  return Number.isNaN(readings["."]) ? "," : undefined;
}
