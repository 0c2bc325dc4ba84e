import type { Model, Quantity } from "../model/model.ts";

const LOWER =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon phi chi psi omega";
const UPPER = "- - Gamma Delta - - - Theta - - Lambda - - Xi - Pi - - Sigma - Upsilon Phi - Psi Omega";

/** From a Greek letter, and from its name, to its command. A dash holds the place of one that TeX lacks. */
const GREEK = new Map(
  [LOWER, UPPER].flatMap((names, isUpper) =>
    names.split(" ").flatMap((name, at): [string, string][] => {
      const letter = String.fromCodePoint((isUpper ? 0x391 : 0x3b1) + at);
      return name === "-" ? [] : [name, letter].map((spelling) => [spelling, `\\${name}`]);
    }),
  ),
);

const SPELLED: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
};

/** Any text, for LaTeX's text mode. */
export function escapeLatex(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Z}]/gu, " ")
    .replace(/[\\~^<>|#$%&_{}\u0391-\u03c9]|([-,'`])(?=\1)|[!?](?=`)/gu, (character) => {
      if ("#$%&_{}".includes(character)) return `\\${character}`;
      if (character > "~") return GREEK.has(character) ? `$${GREEK.get(character)}$` : character;
      // The rest would form a ligature with what follows.
      return SPELLED[character] ?? `${character}{}`;
    });
}

function word(name: string): string {
  return /^[\w.]+$/.test(name) ? `\\mathit{${name.replaceAll("_", "\\_")}}` : `\\textit{${escapeLatex(name)}}`;
}

/** A name in mathematics: `x`, `\beta` or an italic word. */
export function symbolOf(name: string): string {
  return /^[A-Za-z]$/.test(name) ? name : (GREEK.get(name) ?? word(name));
}

const KINK_LETTERS = {
  weight: "\\theta",
  share: "\\theta",
  excess: "s",
  level: "\\zeta",
  force: "\\kappa",
  latch: "\\sigma",
};

export interface LatexName {
  readonly base: string;
  readonly superscript?: string;
}

/** A member goes by its own name, without its agent's, unless two quantities would then look alike. */
export function latexNames(model: Model): (quantity: Quantity) => LatexName {
  const isMultiplier = (each: Quantity): boolean => each.kind === "variable" && each.role === "multiplier";
  const short = ({ name, agent }: Quantity): string => (agent ? name.slice(agent.name.length + 1) : name);
  const keyOf = (each: Quantity): string => `${isMultiplier(each)}${symbolOf(short(each))}`;
  const counts = new Map<string, number>();
  for (const each of [...model.parameters, ...model.variables, ...model.definitions]) {
    if (each.kind !== "definition" || each.role === "let") counts.set(keyOf(each), (counts.get(keyOf(each)) ?? 0) + 1);
  }
  return (quantity) => {
    const role = quantity.kind === "parameter" ? undefined : quantity.role;
    const isAccount = role === "cost" || role === "revenue" || role === "report";
    const isShared = (counts.get(keyOf(quantity)) ?? 0) > (isAccount ? 0 : 1);
    const name = isShared ? quantity.name : short(quantity);
    const tagged = (base: string, tag: string): LatexName => ({ base, superscript: `\\text{${escapeLatex(tag)}}` });
    if (role === "multiplier") return tagged("\\lambda", name);
    if (quantity.kind === "variable" && quantity.kink)
      return tagged(KINK_LETTERS[quantity.kink.part], name.replace(/\D+/, ""));
    if (role === "price") return tagged("p", quantity.name.slice(0, -".price".length));
    return { base: isShared && name.length > 1 ? word(name) : symbolOf(name) };
  };
}
