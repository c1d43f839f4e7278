import type { ByteSource } from "../types/byte-source.js";
import type { Terminal } from "../types/terminal.js";

export interface OpenedSource {
  readonly source: ByteSource;
  /** `"fixed"` if the source gives UTF-8, whatever the settings say. */
  readonly encoding?: "fixed";
  readonly terminal?: Terminal | undefined;
}

/** A source of the chunks that `next` returns, up to the first `undefined`. */
export function fromChunks(next: () => Uint8Array | undefined): ByteSource {
  let chunk: Uint8Array | undefined = new Uint8Array();
  return (into, at, room) => {
    while (chunk?.length === 0) chunk = next();
    if (chunk === undefined) return 0;
    const slice = chunk.subarray(0, room);
    into.set(slice, at);
    chunk = chunk.subarray(room);
    return slice.length;
  };
}

export function fromBytes(bytes: Uint8Array): ByteSource {
  const chunks = [bytes];
  return fromChunks(() => chunks.pop());
}

/** A source of `head` followed by the rest of `source`. */
export function prepend(head: Uint8Array, source: ByteSource): ByteSource {
  const first = fromBytes(head);
  return (into, at, room) => first(into, at, room) || source(into, at, room);
}
