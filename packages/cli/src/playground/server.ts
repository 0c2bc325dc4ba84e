import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { argumentError, ModelError } from "@clsc/analysis";
import { print } from "../terminal/output.ts";
import { readWork } from "./read-work.ts";
import { INDEX, indexPage, readAssets } from "./site.ts";

const HOST = "127.0.0.1";
const MOST_PORTS_TRIED = 20;
const TYPES: Readonly<Record<string, string>> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const HEADERS = {
  Allow: "GET, HEAD",
  "Cache-Control": "no-store",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
};

type Reply = readonly [status: number, body: string | Uint8Array, type?: string];

/** Serves until the process is ended. No part of a request ever becomes a path on the disk. */
export async function serveSite(model: string | undefined, port: number, mayMove: boolean): Promise<void> {
  // The model is read for each visit, so that a reload shows what another editor has saved.
  const page = async (): Promise<string> => indexPage(model === undefined ? undefined : await readWork(model));
  const [assets] = await Promise.all([readAssets(), page()]);

  const replyTo = async ({ method, url = "", headers }: IncomingMessage): Promise<Reply> => {
    // Another site could otherwise point its own name at this address, and read the model.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? "")) return [403, `Use the address ${HOST}.\n`];
    if (method !== "GET" && method !== "HEAD") return [405, "The playground takes nothing in.\n"];
    const name = url.split("?")[0].slice(1) || INDEX;
    const body = name === INDEX ? await page() : assets.get(name);
    return body === undefined ? [404, "There is no such page.\n"] : [200, body, TYPES[extname(name)]];
  };
  const server = createServer(async (request, response) => {
    const [status, body, type = "text/plain"] = await replyTo(request).catch(
      (thrown): Reply => [500, `${thrown instanceof ModelError ? thrown.message : thrown}\n`],
    );
    response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` }).end(body);
  });
  await listen(server, port, mayMove ? port + MOST_PORTS_TRIED - 1 : port);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(0));
  await print(`The playground is at http://${HOST}:${(server.address() as AddressInfo).port}/\n`);
  process.stderr.write("Open it in a browser. Press Ctrl+C to stop.\n");
}

async function listen(server: Server, port: number, last: number): Promise<void> {
  try {
    await once(server.listen(port, HOST), "listening");
  } catch (thrown) {
    const { code } = thrown as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw thrown;
    if (port < last) return listen(server, port + 1, last);
    throw argumentError(
      `Port ${port} ${code === "EACCES" ? "is not open to this user" : "is in use"}.`,
      "Choose another with --port, or any free one with --port 0.",
    );
  }
}
