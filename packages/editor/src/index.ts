export { inProtocolOrder } from "./lsp/lifecycle.ts";
export { serve } from "./lsp/server.ts";
export type { Host } from "./lsp/workspace.ts";
export { namedFiles } from "./playground/named-files.ts";
export { libraryWork, type Work, workJson, workOf } from "./playground/work.ts";
