// Shared links. A link's fragment is "v1." and then the workspace as JSON, in gzip and then in URL-safe
// base64. A browser sends no fragment to the server, and gzip's checksum shows any damage.
import { parseWorkspace, type Workspace } from "./workspace.js";

const PREFIX = "#v1.";

/** The limit on the JSON, since a short link can decompress to more than a page can hold. */
const MAX_BYTES = 2 ** 22;

async function transformBytes(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream | DecompressionStream,
): Promise<Uint8Array<ArrayBuffer>> {
  let byteCount = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output): void {
      if ((byteCount += chunk.length) > MAX_BYTES) output.error(new RangeError("Too large"));
      else output.enqueue(chunk);
    },
  });
  const result = new Blob([bytes]).stream().pipeThrough(stream).pipeThrough(limit);
  return new Uint8Array(await new Response(result).arrayBuffer());
}

export async function encodeFragment(workspace: Workspace): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(workspace));
  if (json.length > MAX_BYTES) {
    throw new RangeError("The source and the input are too large for a link.");
  }
  const bytes = await transformBytes(json, new CompressionStream("gzip"));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Returns `undefined` if the link is damaged, too large or of another format. */
export async function decodeFragment(fragment: string): Promise<Workspace | undefined> {
  if (!fragment.startsWith(PREFIX)) return undefined;
  try {
    const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return parseWorkspace(
      new TextDecoder().decode(await transformBytes(bytes, new DecompressionStream("gzip"))),
    );
  } catch {
    return undefined;
  }
}
