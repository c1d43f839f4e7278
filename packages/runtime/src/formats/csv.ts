import type { Field } from "../errors/path.js";
import { separatorHint } from "../errors/split-hints.js";
import { skipBlanks } from "../reader/fields.js";
import { bytesOf } from "../reader/literals.js";
import { endSplit } from "../reader/split.js";
import { reader, type Split } from "../reader/state.js";
import { measureRecord, passBlanks } from "./csv-syntax.js";
import { dropThrough } from "./several-lines.js";

/** @internal Its declaration would lead to the types of Node, which a project may lack. */
export interface CsvRecord extends Split {
  /** Puts back the bytes of a piece whose doubled quotes were made single. */
  undo: (() => void) | undefined;
}

/** Brings a whole record into the buffer, for a union that reads it more than once. */
export function holdRecord(separator: string, field?: Field): void {
  measureRecord(bytesOf(separator), field);
}

/** Cuts the rest of the record at `separator`, for `read` to take its pieces. */
export function csv<T>(separator: string, read: () => T, field?: Field): T {
  if (reader.pos !== reader.lineStart) skipBlanks();
  const bytes = bytesOf(separator);
  const length = measureRecord(bytes, field);
  const [end, identity] = [reader.pos + length, reader.identity];
  const hasPiece = passBlanks(bytes, 0) < length;
  const record: CsvRecord = { separator, bytes, hasPiece, hint: separatorHint, undo: undefined };
  reader.splits.push(record);
  try {
    return endSplit(read());
  } catch (error) {
    throw dropThrough(end, error, identity);
  } finally {
    record.undo?.();
  }
}
