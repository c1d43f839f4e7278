// A link's fragment is "v1." and the work as JSON, in gzip and then in URL-safe base64. A fragment
// reaches no server, and gzip's checksum shows any damage.
import { parseWork, type Work } from "./work.js";

const PREFIX = "#v1.";

/** A short link can unpack to more than a page can hold. */
const MOST_BYTES = 2 ** 22;

async function through(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream | DecompressionStream,
): Promise<Uint8Array<ArrayBuffer>> {
  let count = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output): void {
      if ((count += chunk.length) > MOST_BYTES) output.error(new RangeError("Too large"));
      else output.enqueue(chunk);
    },
  });
  const result = new Blob([bytes]).stream().pipeThrough(stream).pipeThrough(limit);
  return new Uint8Array(await new Response(result).arrayBuffer());
}

export async function fragmentOf(work: Work): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(work));
  if (json.length > MOST_BYTES) {
    throw new RangeError("The source and the input are too large for a link.");
  }
  const bytes = await through(json, new CompressionStream("gzip"));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** `undefined` if the link is damaged. */
export async function workIn(fragment: string): Promise<Work | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined;
  try {
    const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return parseWork(
      new TextDecoder().decode(await through(bytes, new DecompressionStream("gzip"))),
    );
  } catch {
    return undefined;
  }
}
