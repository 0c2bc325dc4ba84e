import * as lsp from "vscode-languageserver";

const REFUSALS = {
  new: { code: lsp.ErrorCodes.ServerNotInitialized, message: "The server has not had 'initialize' yet." },
  running: { code: lsp.ErrorCodes.InvalidRequest, message: "The server has had 'initialize' already." },
  ended: { code: lsp.ErrorCodes.InvalidRequest, message: "The server has been shut down." },
};

/** The protocol's order, which the library leaves to us: nothing before `initialize`, and only `exit` after `shutdown`. */
export function inProtocolOrder(writer: lsp.MessageWriter): lsp.MessageStrategy {
  let stage: keyof typeof REFUSALS = "new";
  return {
    handleMessage(message, handle) {
      if (lsp.Message.isRequest(message)) {
        const { id, method } = message;
        if (stage !== (method === "initialize" ? "new" : "running")) {
          const refusal: lsp.ResponseMessage = { jsonrpc: "2.0", id, error: REFUSALS[stage] };
          return void writer.write(refusal).catch(() => undefined);
        }
        stage = method === "shutdown" ? "ended" : "running";
      } else if (lsp.Message.isNotification(message) && stage !== "running" && message.method !== "exit") return;
      handle(message);
    },
  };
}
