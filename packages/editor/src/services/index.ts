export { Analysis } from "./analysis.ts";
export { type Completion, complete, type Suggestion } from "./completion.ts";
export { definitionAt } from "./definition.ts";
export { type Highlight, highlight } from "./highlight.ts";
export { type Hover, type HoverPart, hover } from "./hover.ts";
