// Encodings other than Unicode's, through Node's decoders, with workarounds for their bugs.
/* eslint-disable no-control-regex */
import { Buffer, textDecoder } from "../node/index.js";

/** Decodes a chunk at a time; an empty chunk is the end. */
export type Decoder = (chunk: Buffer) => string;

/** Bytes 0x80 to 0x9f, which Node 20's decoder leaves as control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** In shift_jis and ibm866, Node's decoder swaps these control characters with one another. */
const SWAPPED = "\x1a\x1c\x7f";

/** What Node's decoder silently gives for the characters that it lacks. */
const GARBLED: Partial<Record<string, RegExp>> = {
  "euc-kr": /[\x80-\x9f]/g,
  "euc-jp": /[\x80-\x9f]/g,
  gbk: /\p{Co}/gu,
  big5: /\p{Co}/gu,
};

/**
 * Decodes a single-byte encoding, whose characters from 0x80 on are `upperHalf` and then Latin-1.
 */
export function byteDecoder(upperHalf: string): Decoder {
  return (chunk) =>
    chunk.toString("latin1").replace(/[\x80-\xff]/g, (c) => upperHalf[c.charCodeAt(0) - 0x80] || c);
}

/** Node's decoder for the encoding. Invalid bytes become U+FFFD. */
export function legacyDecoder(encoding: string): Decoder {
  if (encoding === "windows-1252") return byteDecoder(WINDOWS_1252);
  const decoder = textDecoder(encoding);
  const swapped = decoder.decode(Buffer.from(SWAPPED));
  return (chunk) =>
    decoder
      .decode(chunk, { stream: chunk.length > 0 })
      .replace(/[\x1a\x1c\x7f]/g, (control) => SWAPPED[swapped.indexOf(control)])
      .replace(GARBLED[encoding] ?? "\ufffd", "\ufffd");
}
