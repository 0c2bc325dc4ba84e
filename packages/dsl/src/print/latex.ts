import { FUNCTIONS, type FunctionName } from "../model/functions.ts";
import type { Label } from "../model/label.ts";
import { type Extreme, isSet, Level, type ModelSet, type Quantity, type Table } from "../model/model.ts";
import { escapeLatex, type LatexName, symbolOf } from "./latex-names.ts";
import { type Doc, flat, GAP, joined } from "./layout.ts";
import { type Binder, Grip, held, type Notation, type Printed } from "./notation.ts";
import { decimal } from "./numbers.ts";

const INVISIBLE = /^\\(math[a-z]+|text|textit|operatorname|left|right|Big[lr]|frac|substack|begin|end)$/;

/** Roughly how many letters wide some mathematics is when set. */
export function latexWidth(latex: string): number {
  const scales = [1];
  let width = 0;
  for (const [token] of latex.matchAll(/\\[a-zA-Z]+|\\.|[_^]?\{|[^ ]/gu)) {
    const scale = scales[scales.length - 1];
    if (token.endsWith("{") && token !== "\\{") scales.push(token === "{" ? scale : scale * 0.75);
    else if (token === "}") scales.length = Math.max(1, scales.length - 1);
    else if (!INVISIBLE.test(token)) width += scale * (/^([-+=]|\\(sum|prod|[lgn]e|in|quad))$/.test(token) ? 2.5 : 1);
  }
  return width;
}

/** TeX cannot break a line inside a fraction, a root or \left…\right, so wider ones are written another way. */
const WIDEST_UNBROKEN = 44;

const isWide = (...docs: Doc[]): boolean => latexWidth(flat(docs)) > WIDEST_UNBROKEN;
const atom = (doc: Doc): Printed => ({ doc, grip: Grip.Atom });

function subscript(subscripts: readonly Doc[]): string {
  const texts = subscripts.map(flat);
  return texts.length === 0 ? "" : `_{${texts.join(texts.every((text) => /^[A-Za-z]'*$/.test(text)) ? "" : ",")}}`;
}

/** Mathematics that both LaTeX, with amsmath alone, and KaTeX can set. */
export class Latex implements Notation {
  readonly words = {
    ...{ "==": "=", "!=": "\\ne", "<": "<", "<=": "\\le", ">": ">", ">=": "\\ge" },
    ...{ and: "\\land", or: "\\lor", not: "\\lnot" },
  };

  /**
   * `ranges` collects the set that each letter usually ranges over, so that a sum need name it only where it differs.
   * A `starred` notation marks each value that depends on the variables as the one at equilibrium.
   */
  constructor(
    private readonly nameOf: (quantity: Quantity) => LatexName,
    private readonly ranges: Map<string, ModelSet>,
    private readonly starred: boolean,
  ) {}

  number(value: number): Printed {
    if (!Number.isFinite(value)) return atom(Number.isNaN(value) ? "\\text{undefined}" : "\\infty");
    const [digits, exponent] = decimal(value).split("e");
    if (exponent === undefined) return atom(digits);
    return { doc: `${digits === "1" ? "" : `${digits} \\cdot `}10^{${exponent}}`, grip: Grip.Product };
  }

  label(label: Label): Doc {
    return `\\text{${escapeLatex(String(label))}}`;
  }

  index(name: string, copy: number): string {
    return symbolOf(name) + "'".repeat(copy);
  }

  reference(target: Quantity, subscripts: readonly Doc[]): Printed {
    const { base, superscript = "" } = this.nameOf(target);
    const varies = target.kind === "variable" || (target.kind === "definition" && target.level !== Level.Data);
    const above = superscript + (this.starred && varies ? "*" : "");
    return { doc: base + (above && `^{${above}}`) + subscript(subscripts), grip: above ? Grip.Power : Grip.Atom };
  }

  position(_: ModelSet, of: Doc): Doc {
    return `\\operatorname{ord}(${flat(of)})`;
  }

  size(set: ModelSet): Doc {
    return `\\lvert ${symbolOf(set.name)}\\rvert`;
  }

  brackets(inner: Doc): Doc {
    if (isWide(inner)) return ["\\Bigl(", inner, "\\Bigr)"];
    return /\\(frac|sum|prod|begin|left)\b/.test(flat(inner)) ? `\\left(${flat(inner)}\\right)` : `(${flat(inner)})`;
  }

  times(factors: readonly Printed[]): Printed {
    const last = factors.length - 1;
    const docs = factors.map((factor, at) => held(this, factor, at === last ? Grip.Open : Grip.Product));
    const isWord = (doc: Doc): boolean => /^\\(mathit|textit)/.test(flat(doc));
    const breaks = isWide(docs);
    const doc = docs.flatMap((factor, at): Doc[] => {
      if (at === 0) return [factor];
      const needsDot = breaks || /^\d/.test(flat(factor)) || (isWord(factor) && isWord(docs[at - 1]));
      return needsDot ? [GAP, "\\cdot ", factor] : ["\\,", factor];
    });
    return { doc, grip: factors[last].grip === Grip.Open ? Grip.Open : Grip.Product };
  }

  over(numerator: Printed, denominator: Printed): Printed {
    if (!isWide(numerator.doc) && !isWide(denominator.doc)) {
      return { doc: `\\frac{${flat(numerator.doc)}}{${flat(denominator.doc)}}`, grip: Grip.Power };
    }
    const doc: Doc = [held(this, numerator, Grip.Product), GAP, "\\big/ ", held(this, denominator, Grip.Power)];
    return { doc, grip: Grip.Open };
  }

  power(base: Printed, exponent: Printed): Printed {
    return { doc: [held(this, base, Grip.Atom), `^{${flat(exponent.doc)}}`], grip: Grip.Power };
  }

  call(name: FunctionName, args: readonly Printed[]): Printed {
    const breaks = isWide(args.map(({ doc }) => doc));
    if (breaks && name === "sqrt") return this.power(args[0], atom("1/2"));
    const { latex } = FUNCTIONS[name];
    const template = breaks ? latex.replace("\\left", "\\Bigl").replace("\\right", "\\Bigr") : latex;
    const doc = template.split(/(#\d|(?<=,) )/).map((part): Doc => {
      return part === " " ? GAP : part.startsWith("#") ? args[Number(part[1]) - 1].doc : part;
    });
    return atom(breaks ? doc : flat(doc));
  }

  series(
    kind: "sum" | "prod" | Extreme,
    binders: readonly Binder[],
    guards: readonly Printed[],
    body: Printed,
  ): Printed {
    const rows = this.rows(binders, guards);
    const below = rows.length === 1 ? rows[0] : `\\substack{${rows.map((row) => `{${row}}`).join(" \\\\ ")}}`;
    return { doc: [`\\${kind}_{${below}} `, held(this, body, Grip.Open)], grip: Grip.Open };
  }

  choice(test: Printed, yes: Printed, no?: Printed): Printed {
    const indicator = `\\mathbf{1}_{[${flat(test.doc)}]}`;
    const taken = flat(yes.doc) === "1" ? atom(indicator) : this.times([atom(indicator), yes]);
    if (no === undefined) return taken;
    if (isWide(test.doc, yes.doc) || isWide(test.doc, no.doc)) {
      return { doc: [taken.doc, GAP, "+ ", this.times([atom(`(1 - ${indicator})`), no]).doc], grip: Grip.Sum };
    }
    const rows = `${flat(yes.doc)} & \\text{if } ${flat(test.doc)} \\\\ {${flat(no.doc)}} & \\text{otherwise}`;
    return { doc: `\\begin{cases} ${rows} \\end{cases}`, grip: Grip.Choice };
  }

  domain(binders: readonly Binder[], guards: readonly Printed[]): Doc {
    return joined(this.rows(binders, guards), ",\\;", GAP);
  }

  membership(table: Table, subscripts: readonly Doc[], holds: boolean): Printed {
    const item = subscripts.length === 1 ? subscripts[0] : `(${subscripts.map(flat).join(", ")})`;
    const set = isSet(table) ? symbolOf(table.name) : `\\operatorname{dom} ${symbolOf(table.name)}`;
    return { doc: [item, holds ? " \\in " : " \\notin ", set], grip: Grip.Comparison };
  }

  /** The letters that range as usual share a row. Each other binder and each guard has its own. */
  private rows(binders: readonly Binder[], guards: readonly Printed[]): string[] {
    const usual: string[] = [];
    const stated = binders.flatMap(({ letters, set }) => {
      const letter = flat(letters[0]);
      const isPlain = set.components.length === 0;
      if (isPlain && !this.ranges.has(letter)) this.ranges.set(letter, set);
      if (!isPlain || this.ranges.get(letter) !== set) return [flat(this.membership(set, letters, true).doc)];
      usual.push(letter);
      return [];
    });
    return [...(usual.length > 0 ? [usual.join(",")] : []), ...stated, ...guards.map(({ doc }) => flat(doc))];
  }
}
