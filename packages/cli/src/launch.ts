#!/usr/bin/env node
// Starts the program from V8's cached bytecode, since parsing it takes longer than a small solve. Node 20 caches only
// classic scripts, so the build writes the program's chunks as CommonJS and they are loaded here.
import { createRequire } from "node:module";
import type { Script } from "node:vm";

interface Chunk {
  readonly script: Script;
  exports: unknown;
}

// Importing a built-in module runs all its getters, some of which load further modules. Requiring it does not.
const requireBuiltIn = createRequire(import.meta.url);
const { existsSync, readFileSync }: typeof import("node:fs") = requireBuiltIn("node:fs");
const vm: typeof import("node:vm") = requireBuiltIn("node:vm");

/** By the address of their cache, which the build writes after a trial run. */
export const chunks = new Map<string, Chunk>();

function requireChunk(name: string): unknown {
  if (!name.startsWith("./")) return requireBuiltIn(name);
  const file = new URL(`program/${name}`, import.meta.url);
  const cache = new URL(`${file.href}.cache`);
  let chunk = chunks.get(cache.href);
  if (chunk === undefined) {
    // V8 ignores a cache from another version of itself, and compiles the text instead.
    const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
    chunk = { script: new vm.Script(readFileSync(file, "utf8"), { filename: file.href, cachedData }), exports: {} };
    chunks.set(cache.href, chunk);
    chunk.script.runInThisContext()(chunk, requireChunk, import.meta.url);
  }
  return chunk.exports;
}

requireChunk("./main.js");
