// A truncation makes the input seem to end at an index of the buffer. It sets `ended`, so there is
// no refill until it is undone, and indexes and checkpoints stay valid.
import { endsLine, LF } from "../ascii.js";
import { latin1Text } from "./buffer.js";
import { reader, type Undo } from "./state.js";

/** Hides the input from `index` on. */
export function truncateInput(index: number): Undo {
  const { bytes, end, ended } = reader;
  // Fill the cache from the whole buffer now, so that it also serves the reads after the undo.
  latin1Text();
  const hidden = bytes[index];
  bytes[(reader.end = index)] = 0;
  reader.ended = true;
  return () => {
    bytes[index] = hidden;
    reader.end = end;
    reader.ended = ended;
    if (reader.text.length < end) reader.text = "";
  };
}

/**
 * Hides the input from `nextLine`, the index after the current line. If the line is the last and has
 * no line end, it is given one until the undo, so that it reads as any other line does.
 */
export function truncateAfterLine(nextLine: number): Undo {
  const { bytes } = reader;
  const undo = truncateInput(nextLine);
  if (!endsLine(bytes[nextLine - 1])) {
    bytes[nextLine] = LF;
    bytes[++reader.end] = 0;
  }
  return undo;
}

/** Runs `look` as if the input ended with the buffer, so that it cannot block. */
export function withoutRefills<T>(look: () => T): T {
  const { ended } = reader;
  reader.ended = true;
  try {
    return look();
  } finally {
    reader.ended = ended;
  }
}
