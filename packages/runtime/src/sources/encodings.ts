// Converting a source's bytes to UTF-8.
import { legacyDecoder, type Decoder } from "../code-pages/legacy.js";
import { codePageDecoder, codePageNamed } from "../code-pages/pages.js";
import { Buffer, textDecoder } from "../node/index.js";
import type { ByteSource } from "../types/byte-source.js";
import { fromChunks, prepend } from "./source.js";

const BOMS: readonly (readonly [encoding: string, mark: string])[] = [
  ["utf-8", "\xef\xbb\xbf"],
  ["utf-16le", "\xff\xfe"],
  ["utf-16be", "\xfe\xff"],
];

export function canonicalEncoding(label: string): string | undefined {
  try {
    return textDecoder(label).encoding;
  } catch {
    return codePageNamed(label);
  }
}

/**
 * Removes a byte-order mark from the source. Reads a byte at a time, so that it never blocks
 * needlessly.
 */
export function takeBom(source: ByteSource): { encoding: string | undefined; rest: ByteSource } {
  const head = Buffer.alloc(3);
  let length = 0;
  while (source(head, length, 1) > 0) {
    const seen = head.toString("latin1", 0, ++length);
    const match = BOMS.find(([, mark]) => mark.startsWith(seen));
    if (!match) break;
    if (match[1] === seen) return { encoding: match[0], rest: source };
  }
  return { encoding: undefined, rest: prepend(head.subarray(0, length), source) };
}

/**
 * Encodes `text`, with an invalid byte for each lone surrogate. So bad input in any encoding is
 * reported in one way, when its own field is read, wherever the chunks were cut.
 */
export function toUtf8(text: string): Buffer {
  if (!/\p{Cs}/u.test(text)) return Buffer.from(text);
  const runs = text.split(/\p{Cs}/u).map((run) => Buffer.from(run).toString("latin1"));
  return Buffer.from(runs.join("\xff"), "latin1");
}

function utf16Decoder(isBigEndian: boolean): Decoder {
  let held = Buffer.alloc(0);
  return (chunk) => {
    if (chunk.length === 0) return held.length > 0 ? "\ud800" : "";
    const bytes = Buffer.concat([held, chunk]);
    let length = bytes.length & ~1;
    if (bytes[length - (isBigEndian ? 2 : 1)] >> 2 === 0xd8 >> 2) length -= 2;
    held = bytes.subarray(length);
    const units = bytes.subarray(0, length);
    return (isBigEndian ? units.swap16() : units).toString("utf16le");
  };
}

/** The decoder turns invalid bytes into lone surrogates, which `toUtf8` keeps invalid. */
function decoderFor(encoding: string): Decoder {
  if (encoding.startsWith("utf-16")) return utf16Decoder(encoding === "utf-16be");
  const decode = codePageDecoder(encoding) ?? legacyDecoder(encoding);
  return (chunk) => decode(chunk).replace(/\ufffd/g, "\ud800");
}

/** The source as UTF-8, the one encoding that the reader scans. */
export function transcode(source: ByteSource, encoding: string): ByteSource {
  if (encoding === "utf-8") return source;
  const decode = decoderFor(encoding);
  const chunk = Buffer.alloc(16384);
  let ended = false;
  return fromChunks(() => {
    if (ended) return undefined;
    const count = source(chunk, 0, chunk.length);
    ended = count === 0;
    return toUtf8(decode(chunk.subarray(0, count)));
  });
}
