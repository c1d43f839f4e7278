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

/** Takes a byte-order mark off the source. Reads on only while what it has may begin one. */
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
 * UTF-8 for `text`, with an invalid byte for each lone surrogate. So a fault in any encoding
 * surfaces in one way, when its own field is read, wherever the chunks were cut.
 */
export function toUtf8(text: string): Buffer {
  if (!/\p{Cs}/u.test(text)) return Buffer.from(text);
  const segments = text.split(/\p{Cs}/u).map((segment) => Buffer.from(segment).toString("latin1"));
  return Buffer.from(segments.join("\xff"), "latin1");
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

/** Its bad bytes become lone surrogates, for `toUtf8`. */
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
