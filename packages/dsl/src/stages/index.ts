// What the search of a game in stages needs of the compiler. None of it is public.
export type { Layer } from "../inspect/graph.ts";
export { Players } from "../inspect/players.ts";
export { input } from "../model/expression.ts";
export { Layout } from "./layout.ts";
export { timingOf } from "./timing.ts";
