import { Buffer } from "../node/index.js";

const encoded = new Map<string, Buffer>();

/** A literal as UTF-8, cached. Literals come from the program, so there are few of them. */
export function bytesOf(literal: string): Buffer {
  let bytes = encoded.get(literal);
  if (!bytes) encoded.set(literal, (bytes = Buffer.from(literal)));
  return bytes;
}
