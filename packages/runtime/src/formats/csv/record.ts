// A CSV record: one line, or several if a quoted cell contains line ends.
import { BAR, COMMA, SEMICOLON, SPACE, TAB } from "../../ascii.js";
import type { Field } from "../../errors/path.js";
import { separatorHint } from "../../errors/split-hints.js";
import { skipBlanks } from "../../reader/fields.js";
import type { Split } from "../../reader/layout.js";
import { bytesOf } from "../../reader/literals.js";
import { discardRestOfValue } from "../../reader/recovery.js";
import { endSplit, pushSplit } from "../../reader/split.js";
import { reader } from "../../reader/state.js";
import { blanksEnd, measureRecord } from "./syntax.js";

/** @internal Its declaration would lead to the types of Node, which a project may lack. */
export interface CsvRecord extends Split {
  /** Undoes the patch of the last cell whose doubled quotes were made single. */
  undo: (() => void) | undefined;
  /** The separator, if it is one byte that no number or boolean can contain; otherwise -1. */
  readonly plainSeparator: number;
}

/** The record that is being read. @internal */
export function currentRecord(): CsvRecord {
  return reader.splits[reader.splits.length - 1] as CsvRecord;
}

const USUAL_SEPARATORS = [COMMA, SEMICOLON, TAB, BAR];

/** Brings a whole record into the buffer, for a union that reads it more than once. */
export function holdRecord(separator: string, field?: Field): void {
  measureRecord(bytesOf(separator), field);
}

/** Splits the rest of the record at `separator`, for `read` to consume all its cells. */
export function csv<T>(separator: string, read: () => T, field?: Field): T {
  if (reader.pos !== reader.lineStart) skipBlanks();
  const bytes = bytesOf(separator);
  const length = measureRecord(bytes, field);
  const end = reader.pos + length;
  const { identity } = reader;
  const hasPiece = reader.bytes[reader.pos] > SPACE || blanksEnd(bytes, 0) < length;
  const plainSeparator = bytes.length === 1 && USUAL_SEPARATORS.includes(bytes[0]) ? bytes[0] : -1;
  const record: CsvRecord = {
    separator,
    bytes,
    hasPiece,
    hint: separatorHint,
    undo: undefined,
    plainSeparator,
  };
  pushSplit(record);
  try {
    return endSplit(read());
  } catch (error) {
    discardRestOfValue(error, end, identity);
    throw error;
  } finally {
    record.undo?.();
  }
}
