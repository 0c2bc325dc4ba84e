export { serve } from "./lsp/server.ts";
export type { Host } from "./lsp/workspace.ts";
