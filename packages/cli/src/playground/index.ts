export { writeSite } from "./folder.ts";
export { serveSite } from "./server.ts";
