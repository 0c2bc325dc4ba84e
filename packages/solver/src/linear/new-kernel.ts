import { KERNEL_BASE64, MEMORY_FLAGS_AT } from "./generated/kernel-bytes.ts";
import { Kernel } from "./kernel.ts";

/** The flag by which a module asks for a shared memory. The code is the same for both kinds. */
const SHARED_FLAG = 2;
const MOST_PAGES = 65536;

const modules = new Map<boolean, WebAssembly.Module>();

/** A kernel with a memory of its own. */
export function newKernel(shared: boolean): Kernel {
  const module = modules.get(shared) ?? compile(shared);
  modules.set(shared, module);
  return new Kernel(module, new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared }));
}

function compile(shared: boolean): WebAssembly.Module {
  const text = atob(KERNEL_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  if (shared) bytes[MEMORY_FLAGS_AT] |= SHARED_FLAG;
  return new WebAssembly.Module(bytes);
}
