import type { TableFault } from "@clsc/dsl";
import { quote } from "../faults.ts";

/** The codes that a sign may stand for, so that $5 beside 5 USD is one currency. */
const SIGNS: Readonly<Record<string, RegExp>> = {
  $: /\$|^(?:USD|CAD|AUD|NZD|MXN|BRL)$/,
  US$: /^USD$/,
  R$: /^BRL$/,
  "€": /^EUR$/,
  "£": /^GBP$/,
  "¥": /^(?:JPY|CNY|RMB|元|円)$/,
  "₹": /^(?:INR|Rs)$/,
  kr: /^(?:SEK|NOK|DKK)$/,
  Fr: /^CHF$/,
  zł: /^PLN$/,
  Kč: /^CZK$/,
  Ft: /^HUF$/,
};

interface Sample {
  readonly entry: number;
  readonly text: string;
}

/** Signs are dropped and not converted, which is harmless only if the values of a table share one unit. */
export class UnitWatch {
  private readonly units = new Map<string, Sample>();
  /** Beside 12%, 0.15 is a share as well, but 15 is likely to have lost its sign. */
  private bare: Sample | undefined;

  see(entry: number, value: number, unit: string | undefined, text?: string): void {
    if (unit === undefined ? this.bare !== undefined || !(Math.abs(value) > 1) : this.units.has(unit)) return;
    const shown = unit === "%" ? `${Number((100 * value).toPrecision(12))}%` : `${value} ${unit ?? ""}`.trim();
    if (unit === undefined) this.bare = { entry, text: text ?? shown };
    else this.units.set(unit, { entry, text: text ?? shown });
  }

  doubt(place: (entry: number) => string): TableFault | undefined {
    const units = [...this.units];
    const differ = (a: string, b: string): boolean => a !== b && !SIGNS[a]?.test(b) && !SIGNS[b]?.test(a);
    const first = units.find(([one]) => units.some(([each]) => differ(one, each))) ?? units.at(0);
    if (first === undefined) return undefined;
    const [unit, sample] = first;
    const other = units.find(([each]) => differ(unit, each));
    const odd = other?.[1] ?? (unit === "%" ? this.bare : undefined);
    if (odd === undefined) return undefined;
    const cause = [unit, other?.[0]].includes("%")
      ? "only one of them is a percentage, and is divided by 100"
      : "the currencies differ, and are not converted";
    return {
      message: `${place(odd.entry)}: ${quote(odd.text)} stands beside ${quote(sample.text)} (${place(sample.entry)}): ${cause}`,
      fix: 'Write all the values in one unit. If they are meant to differ, add: units "mixed".',
    };
  }
}
