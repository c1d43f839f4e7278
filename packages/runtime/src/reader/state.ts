import { Buffer } from "../node/index.js";
import { shared } from "../shared.js";
import type { OpenedSource, ByteSource } from "../sources/source.js";
import { openStdin } from "../sources/stdin.js";
import { joinOtherReleases } from "./other-releases.js";
import { suspended } from "./suspended.js";

/** What a window hides while a piece of a line is read as if it were a whole line. */
interface Window {
  readonly end: number;
  readonly byte: number;
  readonly inLine: boolean;
  /** The bytes between the window's end and where reading goes on. */
  readonly gap: number;
}

export interface Split {
  readonly separator: string;
  readonly bytes: Uint8Array;
  hasPiece: boolean;
  /** Brought by the split, so that a program with none does not carry it. */
  readonly hint: (separator: string, line: string) => string | undefined;
}

/** The lines that were all comment. They count in `line`, and are never in the buffer. */
export interface HiddenLines {
  readonly total: number;
  /** How many come after that index of the buffer. A look ahead has counted them early. */
  countAfter(index: number): number;
  /** Counts one more, at that offset of the input. */
  add(offset: number): void;
  /** Forgets the places that no error can be before any more. */
  forgetPassed(): void;
}

/**
 * `bytes[pos..end)` is unread UTF-8. `bytes[end]` is always a sentinel that no field can hold, so
 * scanning loops need no bounds check: 0 where more input may follow, LF at the end of a window.
 */
export interface Reader {
  bytes: Buffer;
  view: DataView;
  pos: number;
  end: number;
  /** `bytes` as Latin-1, made on demand: slicing it is the quickest way to a short ASCII word. */
  text: string;

  /** How many bytes have left the start of the buffer. */
  dropped: number;
  /** The buffer keeps the input from this offset on, for an error about it. -1 if none need be kept. */
  keptFrom: number;
  line: number;
  hiddenLines: HiddenLines | undefined;
  /** Where the line starts in `bytes`, or -1 if its start has left the buffer. */
  lineStart: number;
  /** How many columns of the buffer's first line have left it. */
  droppedColumns: number;

  /** A line end stops a field search, instead of counting as a blank. */
  inLine: boolean;
  /** The next field is all that is left of the line, blanks inside it included. */
  wholeField: boolean;
  /** The rest of a bad line has yet to arrive, and is to be dropped. */
  discarding: boolean;
  /** Where `isEof` last saw something that is not blank. */
  contentAt: number;
  /** Ends a source that is the argument of `$parse`, since that call ends too. */
  onFault: (() => void) | undefined;
  /** Only release 0.1.0 reads it, and never takes it away from a state that lacked it. */
  readonly parsingText: boolean;
  /** Set while an alternative is being tried, to end it before an error is made. */
  trial: ((expected: string) => never) | undefined;
  readonly windows: Window[];
  readonly splits: Split[];

  source: ByteSource;
  terminal: OpenedSource["terminal"];
  /** How the source is decoded: `undefined` until that is known, `"fixed"` if no setting applies. */
  encoding: string | undefined;
  /** The most bytes that the last read asked for. */
  readSize: number;
  opened: boolean;
  ended: boolean;
  /** Tells this source from every other. */
  readonly identity: object;
}

/** Room for the sentinel, and for a read of several bytes at once that starts on it. */
export const SLACK = 8;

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

/** The object never changes, only its contents: optimised code then reaches it with no lookup. */
export const reader = shared("reader", () => newState(openStdin()));

joinOtherReleases(reader);

/** Sets the current source aside for another. Returns what `endSource` needs to end that one. */
export function suspend(opened: OpenedSource, bytes?: Buffer): object {
  suspended.push({ ...reader });
  return Object.assign(reader, newState(opened, bytes)).identity;
}

/** Returns to the source that was set aside last. */
export function resume(): void {
  Object.assign(reader, suspended.pop());
}

/** Ends a source that need not be the last: asynchronous `withInput` calls can end in any order. */
export function endSource(identity: object): void {
  const index = suspended.findIndex((each) => each.identity === identity);
  if (index < 0) resume();
  else suspended.splice(index, 1);
}

/** Whether another source is being read in the place of stdin. */
export function isSuspended(): boolean {
  return suspended.length > 0;
}
