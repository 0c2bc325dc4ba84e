// What people write by the habits of papers and of other languages, and what to write in its place.

const SUM = "A sum is written sum(i, j where CONDITION, EXPRESSION), with 'where' only if needed.";
const LABEL = "Put a comma between labels, and quotes round one that holds spaces or signs, or starts with a digit.";
const BOUNDS = "Bounds follow the name: 'var x >= LOW, <= HIGH, start VALUE'.";
const WHERE = "'where' stands inside the declaration's brackets: NAME[i where CONDITION].";
const SUBSET = "A set lists its labels. To pick some by a rule, write 'i where CONDITION' in brackets and sums.";

/**
 * The first pattern to match gives the fix. It is matched against the declaration's tokens with a space between each
 * two, where NAME, NUMBER and TEXT stand for their kinds, and @ stands before the token that was not expected.
 */
export const HABITS: readonly (readonly [RegExp, string])[] = [
  [/(^|\/ )@ \/|@ \/ [*/]|@ - -|\/ @ \* NAME/, "A comment starts with '#'."],
  [/@ = [<>]$/, "The sign comes before the '=': write '<=' or '>='."],
  [/^extends @ NAME [[{]/, "To add to an agent write 'extend', with no 's'."],
  [/^extend @ TEXT/, "To build on a file write 'extends', with an 's'."],
  [/^@ NAME \./, `A variable takes no assignments. ${BOUNDS}`],
  [/^@ NAME [=[]/, "Say what it is first: 'param' for data, 'let' for a formula of variables, or 'report'."],
  [/^(agent|extend) .*@ [:=]/, "An agent's members stand between '{' and '}'."],
  [/^function .*\) @ /, "Write 'function f(x) = FORMULA'."],
  [/^index [^@]*@ [=:]/, "Write 'index i, j in SET'."],
  [/^flow (?!.* to ).*@ [:=<>-]/, "Write 'flow NAME from SELLER to BUYER', and any bounds after that."],
  [/ from .* where .*@ where/, "A file takes one 'where': join its tests with 'and'."],
  [/^set .*(\{ NAME @ (in|where|[:|])|@ where)/, SUBSET],
  [/^(?!set )\w+ NAME (\[[^\]]*\] )?@ where|^(?!set )\w[^(]*(\([^@]*\) [^(]*)?@ where/, WHERE],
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
  [/^(var @ (NUMBER|-)|(var|flow) .* (@ (<|>|in|and) |[<>]= .*, @ NAME|start @ [=:]))/, BOUNDS],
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
  [/^param .*= \[.* @ [:=]/, "A list holds only the values, in the order of the set: [1, 2]."],
  [/^param .*\[[^\]]* @ ;/, "Put a comma between items, and each row in its own brackets: [[1, 2], [3, 4]]."],
  [/^(?!extends)\w.* (NUMBER|NAME|[\])}]) @ TEXT/, "A description follows the declaration's name and brackets."],
  [/\] @ \[/, "Put all the subscripts in one pair of brackets: x[i, j]."],
  [/[-+*/^=(] @ [[{]/, "Only round brackets group a formula."],
  [/< @ >/, "Write '!=' for 'differs from'."],
  [/@ not in/, "Put 'not' first: 'not i in SET'."],
  [/(sum|prod) (@ [[{]|\( NAME( in NAME)?( , NAME)* @ [^,])/, SUM],
  [/(sum|prod) \(.* (@ where|, where @|where .* @ ,)/, SUM],
  [/^condition .* complements .* @ [-+*/<>=]/, "Name only the variable here: its bounds stand in its own declaration."],
  [/^\w.* @ =( |$)/, "A comparison is written '==', '<=' or '>='."],
  [/ ([<>]=?|==) .* @ [<>=]=? /, "Write each comparison on its own: as two constraints, or joined by 'and' in a test."],
];

export const CHARACTER_FIXES: readonly (readonly [RegExp, string])[] = [
  [/["“”„]/, "Close the quotation on the same line."],
  [/`/, "Remove the backticks: they are Markdown, and no part of a model."],
  [/['‘’«»′]/, 'A text stands in double quotes, "like this", and a name holds no prime.'],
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

export const OBJECTIVE = "An agent maximises its profit: state each 'cost NAME = ...' and 'revenue NAME = ...'.";

function wordFixes(fixes: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(Object.entries(fixes).flatMap(([words, fix]) => words.split(" ").map((word) => [word, fix] as const)));
}

/** For the first word of a declaration. */
export const WORD_FIXES = wordFixes({
  "maximize maximise minimize minimise max min objective profit": OBJECTIVE,
  "subject s st": "Write 'constraint NAME: LEFT <= RIGHT'.",
  "equation equations": "Write a 'constraint' for an agent to meet, or a 'condition' that determines a variable.",
  "import include": "Write 'extends \"FILE\"'.",
  "const constant scalar table data": "Data are declared with 'param'.",
  alias: "A second letter for a set is another index: 'index i, j in SET'.",
  "def fn func": "Write 'function f(x) = FORMULA'.",
  "player firm": "A decision maker is an 'agent'.",
  "print display output": "Write 'report NAME = FORMULA'.",
  "model solve end": "A model holds only declarations: remove this.",
});

/** For a word in the middle of a declaration, which would otherwise pass for a factor that lacks its '*'. */
export const INNER_WORD_FIXES = wordFixes({
  "maximize maximise minimize minimise": OBJECTIVE,
  "for forall foreach": "Indices stand after the declaration's name, NAME[i, j], or first in a sum, sum(i, j, ...).",
  "elif elseif elsif": "Write 'else if'.",
  "integer int binary bin": "Every variable is continuous: whole-number decisions need another tool.",
  "free positive nonnegative": `A variable without bounds is free. ${BOUNDS}`,
  "perp complement complementary": "Write 'complements'.",
  "by step": "A range goes in steps of 1: list the labels, or compute them in a 'param'.",
  mod: "Write mod(a, b).",
});
