import { strFromU8, strToU8 } from "fflate";
import { readWork, type Work, workJson } from "../../work.ts";

// The work is in the address's fragment, which a browser sends to no server.

const PREFIX = "#model=";
/** Browsers take addresses of about 2 MB. */
const LONGEST_LINK = 1_000_000;
/** What a link may expand to, in bytes. */
const LARGEST_WORK = 32_000_000;

/** Undefined if the work is too large for a link. */
export async function fragmentOf(work: Work): Promise<string | undefined> {
  const json = new Blob([workJson(work)]);
  if (json.size > LARGEST_WORK) return undefined;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const text = btoa(strFromU8(new Uint8Array(packed), true));
  const fragment = PREFIX + text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return fragment.length > LONGEST_LINK ? undefined : fragment;
}

export function carriesWork(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** Undefined if the link is cut short, altered, too large or in another format. */
export async function workIn(fragment: string): Promise<Work | undefined> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output): void {
      size += chunk.length;
      if (size > LARGEST_WORK) output.error();
      else output.enqueue(chunk);
    },
  });
  try {
    const packed = strToU8(atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/")), true);
    const stream = new Blob([packed as BlobPart]).stream().pipeThrough(new DecompressionStream("deflate"));
    return readWork(await new Response(stream.pipeThrough(limit)).text());
  } catch {
    return undefined;
  }
}
