// The reader: a buffer and a position in it, as in a lexer. Read this before changing a format.
//
// Any module may read the fields, which layout.ts describes. Only this folder writes them, except
// that the hot scanners listed in eslint.config.mjs also write the position. ESLint enforces both.
//
// Invariants
//
// 1. `bytes[pos..end)` is the unread input, and `bytes[end]` is a sentinel that no field can
//    contain: LF at the end of a window, otherwise 0. So scanning loops need no bounds check.
// 2. Anything that may wait for input (`peek`, `measure`, `fail`) may refill, which moves the bytes.
//    An index into `bytes` is then stale. An offset from `pos`, or from the start of input
//    (`currentOffset`), stays valid. No refill happens in a window, or while `ended` is set.
// 3. Whatever moves `pos` over a line end updates `line` and `lineStart`.
// 4. Whatever changes bytes in the buffer clears the `text` cache, or undoes the change before any
//    text is read.
// 5. Between two reads no window, split, truncation, patch or trial is open, and `inLine` and
//    `wholeField` are off. Only filters and `discarding` outlive a read.
//
// To narrow the input, so that ordinary primitives read a part of it as if it were all:
//
//   Operation       File           Primitives see                 Ended by         On failure
//   openWindow      windows.ts     some bytes as a whole line     endPiece         `fail` closes it
//   truncateInput   truncation.ts  the end of input at an index   its `Undo`       use `finally`
//   Filter          filter.ts      only what the filter releases  its own rules    use `finally`
//   patchBuffer     patches.ts     edited bytes                   its `Undo`       use `finally`
//
// Windows and truncations are for bytes that are in the buffer, and nest like a stack. A filter is
// for input that has yet to arrive. Open none but a window or a patch inside a window.
//
// To go back:
//
//   checkpoint, rewind      checkpoints.ts  Restores the position. No refill may come between them.
//   anchor, rewindToAnchor  checkpoints.ts  The same across refills, while the bytes are kept.
//   tryRead                 trial.ts        Runs a read whose failure consumes nothing more, and
//                                           makes no error. The caller rewinds.
//
// To fail: `fail` (fail.ts) ends a trial if there is one. Otherwise it closes the windows, skips the
// bad field or line, resets the modes and throws. A format whose value spans lines catches the
// error and discards the rest of the value, with recovery.ts. Recovery never waits for the rest of a
// line or value. The error may have ended a `$parse`, so compare `identity` before recovering.
import { Buffer } from "../node/index.js";
import { shared } from "../shared.js";
import type { OpenedSource } from "../sources/source.js";
import { openStdin } from "../sources/stdin.js";
import type { Reader } from "./layout.js";
import { joinOtherReleases } from "./other-releases.js";
import { suspended } from "./suspended.js";

/** Reverses a truncation or a patch. Call it exactly once. */
export type Undo = () => void;

export function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function newState(
  { source, encoding, terminal }: OpenedSource,
  bytes: Buffer = Buffer.alloc(65536),
): Reader {
  return {
    bytes,
    view: viewOf(bytes),
    pos: 0,
    end: 0,
    text: "",
    dropped: 0,
    keptFrom: -1,
    line: 1,
    hiddenLines: undefined,
    lineStart: 0,
    droppedColumns: 0,
    inLine: false,
    wholeField: false,
    discarding: false,
    contentAt: -1,
    onFault: undefined,
    parsingText: false,
    trial: undefined,
    windows: [],
    splits: [],
    source,
    terminal,
    encoding,
    readSize: 256,
    opened: false,
    ended: false,
    identity: {},
  };
}

/** One object for the whole process, so optimised code reaches it with no lookup. */
export const reader = shared("reader", () => newState(openStdin()));

joinOtherReleases(reader);

/** Saves the current state and switches to another source. Returns the new source's `identity`. */
export function suspend(opened: OpenedSource, bytes?: Buffer): object {
  suspended.push({ ...reader });
  return Object.assign(reader, newState(opened, bytes)).identity;
}

/** Switches back to the source that was suspended last. */
export function resume(): void {
  Object.assign(reader, suspended.pop());
}

/** Ends a source that need not be the current one: asynchronous `withInput` calls end in any order. */
export function endSource(identity: object): void {
  const index = suspended.findIndex((each) => each.identity === identity);
  if (index < 0) resume();
  else suspended.splice(index, 1);
}

/** Whether another source is being read instead of stdin. */
export function isSuspended(): boolean {
  return suspended.length > 0;
}
