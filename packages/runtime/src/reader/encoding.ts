// Choosing and changing the decoder of the reader's source.
import { Buffer, encodingInEnvironment } from "../node/index.js";
import { settings } from "../settings.js";
import { joinChunks } from "../sources/chunk-boundaries.js";
import { canonicalEncoding, takeBom, transcode } from "../sources/encodings.js";
import { prepend } from "../sources/source.js";
import type { ByteSource } from "../types/byte-source.js";
import { reader } from "./state.js";

/**
 * The encoding from `configure` or the environment; `undefined` if the latter names an unknown one.
 */
export function configuredEncoding(): string | undefined {
  if (settings.encoding !== undefined) return settings.encoding;
  const label = encodingInEnvironment();
  return label ? canonicalEncoding(label) : "utf-8";
}

/**
 * Wraps the source in its decoder, at the first refill. A byte-order mark overrides the setting.
 */
export function openSource(): void {
  const configured = reader.encoding === "fixed" ? "utf-8" : configuredEncoding();
  if (configured === undefined) {
    throw new Error(`an unknown encoding in INPUTLN_ENCODING: ${encodingInEnvironment()}`);
  }
  const { encoding: fromBom, rest } = takeBom(reader.source);
  reader.source = joinChunks(transcode(rest, fromBom ?? configured));
  reader.encoding ??= fromBom ? "fixed" : configured;
  reader.opened = true;
}

/**
 * The reader's source as UTF-8, for a filter that looks into the bytes and is about to be installed.
 * The decoder is still chosen at the first refill, since that blocks and a prompt must come first.
 */
export function decodedSource(): ByteSource {
  const { source, opened } = reader;
  if (opened) return source;
  reader.opened = true;
  let decoded: ByteSource | undefined;
  return (into, at, room) => {
    if (!decoded) {
      const outer = reader.source;
      reader.source = source;
      try {
        openSource();
        decoded = reader.source;
      } finally {
        reader.source = outer;
      }
    }
    return decoded(into, at, room);
  };
}

/** Applies a new encoding to all that is unread, whether or not it has reached the buffer. */
export function changeEncoding(encoding: string): void {
  if ([undefined, "fixed", encoding].includes(reader.encoding)) return;
  if (reader.encoding !== "utf-8" || encoding.startsWith("utf-16")) {
    throw new Error(`Set the encoding to ${encoding} before the first read`);
  }
  const unread = Buffer.from(reader.bytes.subarray(reader.pos, reader.end));
  reader.source = joinChunks(transcode(prepend(unread, reader.source), encoding));
  Object.assign(reader, { encoding, end: reader.pos, ended: false, text: "", contentAt: -1 });
  reader.bytes[reader.end] = 0;
}
