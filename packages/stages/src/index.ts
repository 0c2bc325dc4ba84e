export { Order } from "./game/order.ts";
export { type Searched, type SearchOptions, searchGame } from "./search-game.ts";
export type { GameSlopes, Response } from "./slopes.ts";
export type { Finding } from "./verdict/finding.ts";
export type { DecisionSearch, MoverSearch, Search } from "./verdict/summary.ts";
