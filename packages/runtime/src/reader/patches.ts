// A patch edits unread bytes in place, so that ordinary primitives can read text that the input
// spells in another way. It keeps their number, so that offsets and columns stay right.
import { SPACE } from "../ascii.js";
import { Buffer } from "../node/index.js";
import { reader, type Undo } from "./state.js";

export interface Patch {
  /** The whole buffer. Only the patched range may be written. */
  readonly bytes: Uint8Array;
  readonly undo: Undo;
}

/** Opens `bytes[from..to)` for editing. No refill may come before the undo. */
export function patchBuffer(from: number, to: number): Patch {
  const { bytes, text, identity } = reader;
  const original = Buffer.from(bytes.subarray(from, to));
  reader.text = "";
  const undo = (): void => {
    bytes.set(original, from);
    if (reader.identity === identity) reader.text = text;
  };
  return { bytes, undo };
}

/** Replaces `bytes[from..to)` with spaces. Unlike `patchBuffer`, this allows refills before the undo. */
export function patchWithSpaces(from: number, to: number): Undo {
  const original = Buffer.from(reader.bytes.subarray(from, to));
  const offset = reader.dropped + from;
  reader.bytes.fill(SPACE, from, to);
  reader.text = "";
  return () => {
    if (offset >= reader.dropped) reader.bytes.set(original, offset - reader.dropped);
    reader.text = "";
  };
}
