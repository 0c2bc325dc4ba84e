export { type CheckedModel, checkModel } from "./check/check.ts";
export { checkSmallParts } from "./compile/check-small.ts";
export { compile, type Program, type Readers, readProgram } from "./compile/compile.ts";
export { surveyData } from "./compile/survey-data.ts";
export { System } from "./compile/system.ts";
export type { Run } from "./compile/unknowns.ts";
export type { DataReader } from "./data/load.ts";
export { type Override, type Selection, selectionOf } from "./data/overrides.ts";
export { type DeclaredReading, dataWarnings, readingsOf } from "./data/readings.ts";
export type * from "./data/table.ts";
export { labelOf, trimText } from "./data/tidy-label.ts";
export type { Account } from "./derive/accounts.ts";
export { type Derivation, derive, slackOf } from "./derive/derive.ts";
export { type Diagnostic, error, hasErrors, inReadingOrder, Refusal } from "./diagnostics/diagnostic.ts";
export { didYouMean, grouped, listed, nearName, plural } from "./diagnostics/phrases.ts";
export { formatMessage, type Message, type Palette, printable, toMessage } from "./diagnostics/render.ts";
export { type Place, placeOf, type SourceFile, type Span, textOf } from "./diagnostics/source.ts";
export { displayWidth } from "./diagnostics/width.ts";
export { BACKENDS, type Backend, type BackendName, FLOAT64 } from "./evaluate/partials.ts";
export type { Domain } from "./expand/domain.ts";
export { formatModel } from "./format/format.ts";
export { LIMITS } from "./limits.ts";
export type { ReadFault } from "./load/faults.ts";
export type { ModelReader } from "./load/files.ts";
export { MEMBER_KINDS } from "./load/merge.ts";
export type { Entry, Names } from "./load/names.ts";
export { parseElement } from "./model/element-text.ts";
export type { Expr } from "./model/expression.ts";
export { ref } from "./model/expression.ts";
export { CALLABLE, FUNCTIONS, SPECIAL_FORMS } from "./model/functions.ts";
export { elementName, type Label, toLabel } from "./model/label.ts";
export type {
  Agent,
  Condition,
  Constraint,
  Declared,
  Definition,
  Family,
  Model,
  ModelSet,
  Parameter,
  Quantity,
  Variable,
} from "./model/model.ts";
export { Level } from "./model/model.ts";
export type { FilterName } from "./model/row-filter.ts";
export { hasStages } from "./model/stages.ts";
export { freeIndices } from "./model/traverse.ts";
export { type ExplanationJson, explanationJson } from "./print/explain-json.ts";
export { explanationLatex } from "./print/explain-latex.ts";
export { explanationText, printCondition } from "./print/explain-text.ts";
export { escapeLatex } from "./print/latex-names.ts";
export { type Doc, flat } from "./print/layout.ts";
export { type Explanation, explain } from "./print/pairs.ts";
export { simplify } from "./print/simplify.ts";
export { printExpression } from "./print/text.ts";
export { type Typeset, typeset } from "./print/typeset.ts";
export { type CellRange, FILE_CLAUSES, FILE_KEYWORDS, parseRange } from "./syntax/file-clauses.ts";
export type { Lexeme } from "./syntax/lexemes.ts";
export { parse, parseWithLexemes } from "./syntax/parse.ts";
export { DECLARATION_KEYWORDS, INNER_KEYWORDS, tokenPatterns } from "./syntax/tokens.ts";
export type { Declaration, SyntaxTree, Word } from "./syntax/tree.ts";
export { locateWasm, openBackend } from "./tensors/open.ts";
