// The reader's fields. Runtimes of other releases read and write the same object, so no field may
// be renamed or change its meaning: see other-releases.ts. The invariants are in state.ts.
import type { Buffer } from "../node/index.js";
import type { OpenedSource } from "../sources/source.js";
import type { ByteSource } from "../types/byte-source.js";

/** Spare bytes after `end`: for the sentinel, and for a multi-byte load that starts on it. */
export const READ_AHEAD_PADDING = 8;

/** What `openWindow` saves and `closeWindow` restores. */
interface Window {
  readonly end: number;
  /** The byte that the window's LF sentinel has replaced. */
  readonly byte: number;
  readonly inLine: boolean;
  /** The bytes to skip after the window: trailing blanks, a closing quote, a separator. */
  readonly gap: number;
}

/** A line, or a piece of one, that is being cut into pieces. */
export interface Split {
  readonly separator: string;
  /** The separator as UTF-8. */
  readonly bytes: Uint8Array;
  /** Whether another piece follows the position. */
  hasPiece: boolean;
  /** Makes the hint for a parse error. Stored here so that a bundle with no split omits its code. */
  readonly hint: (separator: string, line: string) => string | undefined;
}

/** The comment lines that a filter has dropped. They count in `line` but never reach the buffer. */
export interface HiddenLines {
  readonly total: number;
  /** How many were dropped after this index of the buffer, and so were counted early by a look-ahead. */
  countAfter(index: number): number;
  /** Records a line that was dropped at this offset of the input. */
  add(offset: number): void;
  /** Forgets the offsets that no later error can precede. */
  forgetPassed(): void;
}

/** Identifies a failure that the caller of a trial treats specially. */
export type FailureCode = "unclosedQuote";

export interface Reader {
  // The position.

  /** The index in `bytes` of the next unread byte. */
  pos: number;
  /** The number of the current line, from 1. Includes every hidden line dropped so far. */
  line: number;
  /** The index in `bytes` of the current line's start, or -1 if that has left the buffer. */
  lineStart: number;

  // The buffer.

  /** The input as UTF-8. A refill moves the bytes, and may replace this object. */
  bytes: Buffer;
  /** A view of `bytes`, for loading four at a time. */
  view: DataView;
  /** The index in `bytes` of the sentinel, which follows the last byte that primitives may see. */
  end: number;
  /** A cache of `bytes` as Latin-1, or `""`. Slicing it is the fastest way to a short ASCII word. */
  text: string;
  /** A cache for `isEof`: the index of the non-blank byte that it last found, or -1. */
  contentAt: number;
  /** How many bytes refills have removed from the front: an index plus this is an offset. */
  dropped: number;
  /** How many columns of the buffer's first line refills have removed. */
  droppedColumns: number;
  /** The offset from which refills keep consumed input for an error's excerpt, or -1. */
  keptFrom: number;
  hiddenLines: HiddenLines | undefined;

  // The modes of the current read.

  /** Whether this is a line read, in which a line end stops the search for a field. */
  inLine: boolean;
  /** Whether the next field is all the rest of the line or window, inner blanks included. */
  wholeField: boolean;
  /** The open windows, outermost first. */
  readonly windows: Window[];
  /** The open splits, outermost first. */
  readonly splits: Split[];

  // Failure and recovery.

  /** Set during a trial. `fail` calls it first, and it throws a `Mismatch` instead of an error. */
  trial: ((expected: string, code?: FailureCode) => never) | undefined;
  /** Called after a failed read. `$parse` sets it, to switch back to the source that it suspended. */
  onFault: (() => void) | undefined;
  /** Whether the rest of a failed line has yet to arrive. Refills drop it; `line` is past it already. */
  discarding: boolean;
  /** Release 0.1.0's form of `onFault`. Always `false` here, and present so that 0.1.0 resets it. */
  readonly parsingText: boolean;

  // The source.

  /** Where refills get their bytes: the outermost filter, if any is installed. */
  source: ByteSource;
  /** The line editor, if the source is a terminal. */
  terminal: OpenedSource["terminal"];
  /** The source's encoding: `undefined` until it is known, `"fixed"` if no setting can change it. */
  encoding: string | undefined;
  /** The cap on the size of the last refill. It starts small and grows. */
  readSize: number;
  /** Whether `source` has been wrapped in its decoder, which happens at the first refill. */
  opened: boolean;
  /** Whether refills are over: the source is exhausted, or the input is truncated at `end`. */
  ended: boolean;
  /** A token that differs for each source, to detect that `withInput` or `$parse` has switched it. */
  readonly identity: object;
}
