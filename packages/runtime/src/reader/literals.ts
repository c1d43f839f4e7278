import { Buffer } from "../node/index.js";

const encoded = new Map<string, Buffer>();

/** Separators and pattern text come from the program, so there are few of them to keep. */
export function bytesOf(literal: string): Buffer {
  let bytes = encoded.get(literal);
  if (!bytes) encoded.set(literal, (bytes = Buffer.from(literal)));
  return bytes;
}
