// What people write by the habits of papers and of other languages, and what to write in its place.

const SUM = "A sum is written sum(i, j where CONDITION, EXPRESSION), with 'where' only if needed.";
const LABEL = "Put a comma between labels, and quotes round one that holds spaces or signs, or starts with a digit.";
const BOUNDS = "Bounds follow the name: 'var x >= LOW, <= HIGH'.";

/**
 * The first pattern to match gives the fix. It is matched against the declaration's tokens with a space between each
 * two, where NAME, NUMBER and TEXT stand for their kinds, and @ stands before the token that was not expected.
 */
export const HABITS: readonly (readonly [RegExp, string])[] = [
  [/(^|\/ )@ \/|@ \/ \*|\/ @ \* NAME/, "A comment starts with '#'."],
  [/\* @ \*/, "Write a power with '^'."],
  [/@ \.\.\./, "A range is written with two dots and no braces: 'set S = 1..5'."],
  [/^set .*(\{ NUMBER @ \.\.|NUMBER @ :)/, "A range is written with two dots and no braces: 'set S = 1..5'."],
  [/^set .*= @ [[(]/, "A set's labels stand in braces: {a, b}."],
  [/^set NAME @ \[/, "The sets of a tuple stand in round brackets: 'set Links(A, B)'."],
  [/^set .*\{.* (NAME|NUMBER|TEXT) @ (NAME|NUMBER|TEXT|[-+./])/, LABEL],
  [/ in @ (NUMBER|\{)/, "Name the set first, as in 'set S = 1..5', and write 'in S'."],
  [/^index .* @ ,/, "Write one 'index' for each set."],
  [/^remove NAME (\[.*)?@ [.[]/, "A member is removed inside 'extend AGENT[...] { remove NAME }'."],
  [/^remove NAME @ (NAME|,)/, "Write 'remove NAME', with no keyword, once for each name."],
  [/^(var @ (NUMBER|-)|(var|flow) .* @ (<|>|in) )/, BOUNDS],
  [/^var [^<>]* @ ==?/, "To fix a variable give it equal bounds; to name a formula use 'let'."],
  [/^(var NAME (\[.*\] )?, @ NAME|param .* @ , NAME)/, "Write one declaration for each name."],
  [/^(var|flow) .*, @ NUMBER|NUMBER @ , NUMBER/, "A number takes a decimal point and no commas: 1250.5."],
  [/^(cost|revenue|let|report|constraint|condition) @ [=:[]/, "Give it a name first."],
  [/^\w+ @ NUMBER/, "A name starts with a letter."],
  [/^(constraint|condition) NAME (\[[^\]]*\] )?@ [-+*/^=<>]/, "Write a name and a colon first: 'NAME: LEFT <= RIGHT'."],
  [
    /^(?!extends|function|remove)\w+ NAME @ (-|(?!in |from )\w)/,
    "A name holds no spaces or hyphens: join its words with '_'.",
  ],
  [/^(?!function)\w+ NAME @ [({]/, "A declaration's indices stand in square brackets: NAME[i, j]."],
  [/^\w+ NAME \[ ([^\]]*, )?@ (TEXT|NUMBER)/, "A declaration gives all its elements at once: use a list, or 'if'."],
  [/^\w+ NAME (\[.*\] )?@ :/, "Write '=' here."],
  [/^param .*= @ \{/, "A list stands in square brackets: [1, 2]."],
  [/^param .*\[[^\]]* @ ;/, "Put a comma between items, and each row in its own brackets: [[1, 2], [3, 4]]."],
  [/^(?!extends)\w.* (NUMBER|NAME|[\])}]) @ TEXT/, "A description follows the declaration's name and brackets."],
  [/\] @ \[/, "Put all the subscripts in one pair of brackets: x[i, j]."],
  [/[-+*/^=(] @ [[{]/, "Only round brackets group a formula."],
  [/< @ >/, "Write '!=' for 'differs from'."],
  [/@ not in/, "Put 'not' first: 'not i in SET'."],
  [/(sum|prod) (@ [[{]|\( NAME( in NAME)?( , NAME)* @ [^,])/, SUM],
  [/(sum|prod) \(.* (@ where|, where @|where .* @ ,)/, SUM],
  [/^condition .* complements .* @ [<>=]/, "Name only the variable here: its bounds stand in its own declaration."],
  [/^\w.* @ =( |$)/, "A comparison is written '==', '<=' or '>='."],
  [/ [<>=]= .* @ [<>=]=? /, "Write each comparison on its own: as two constraints, or joined by 'and' after 'where'."],
];

export const CHARACTER_FIXES: readonly (readonly [RegExp, string])[] = [
  [/["“”„]/, "Close the quotation on the same line."],
  [/['‘’`«»′]/, 'A text stands in double quotes, "like this", and a name holds no prime.'],
  [/;/, "Declarations need no semicolon."],
  [/%/, "Write a share as a fraction (0.05), a remainder as mod(a, b), and a comment after '#'."],
  [/[&∧]/, "Write 'and'."],
  [/[|∨]/, "Write 'or' in a condition, 'where' before one, and abs(x) for a size."],
  [/[!~¬]/, "Write 'not', or '!=' for 'differs from'."],
  [/\?/, "Write 'if CONDITION then A else B'."],
  [/\\/, "A declaration runs on over lines without a mark."],
  [/[⁰¹²³⁴-⁹⁻]/, "Write a power with '^', as in x^2."],
  [/√/, "Write sqrt(x)."],
  [/∞/, "Write 'inf'."],
  [/∈/, "Write 'in'."],
  [/[∑∏]/, SUM],
  [/[⊥⟂]/, "Write 'complements'."],
  [/\p{Sc}/u, "Leave out the unit, or put it in a description."],
  [/[\uff01-\uff5e]/, "This is a full-width sign: type the plain one."],
  [/[\p{C}\p{M}]/u, "It may be invisible: delete it, or type this part again."],
];

const OBJECTIVE = "An agent maximises its profit: state each 'cost NAME = ...' and 'revenue NAME = ...'.";

/** For the first word of a declaration. */
export const WORD_FIXES: ReadonlyMap<string, string> = new Map([
  ...["maximize", "maximise", "minimize", "minimise", "max", "min", "objective", "profit"].map(
    (word) => [word, OBJECTIVE] as const,
  ),
  ...["subject", "s", "st"].map((word) => [word, "Write 'constraint NAME: LEFT <= RIGHT'."] as const),
  ...["import", "include"].map((word) => [word, "Write 'extends \"FILE\"'."] as const),
]);
