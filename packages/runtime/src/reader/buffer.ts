// Refilling the buffer from the source, and the look-ahead that causes it.
import { END, endsLine } from "../ascii.js";
import { InputError } from "../errors/input-error.js";
import { EXCERPT_BYTES, reasonOf } from "../errors/message.js";
import { hooks } from "../hooks.js";
import { Buffer } from "../node/index.js";
import { openSource } from "./encoding.js";
import { heapBudget } from "./heap-budget.js";
import { READ_AHEAD_PADDING } from "./layout.js";
import { columnAt, lineStartOf, textAt } from "./position.js";
import { dropThroughLineEnd, resetModes } from "./recovery.js";
import { reader, viewOf } from "./state.js";

/** The byte at `offset` from the position, or `END`. Refills only if that byte has not arrived. */
export function peek(offset: number): number {
  while (reader.pos + offset >= reader.end) if (!fill()) return END;
  return reader.bytes[reader.pos + offset];
}

/** The rest of the line as text, up to `maxLength` bytes. Consumes nothing. */
export function peekLine(maxLength: number): string {
  let length = 0;
  while (length < maxLength && !endsLine(peek(length))) length++;
  return textAt(reader.pos, length);
}

/** The buffer as Latin-1, cached; or `""` where making that string would cost more than it saves. */
export function latin1Text(): string {
  if (reader.text === "" && reader.windows.length === 0 && reader.end <= 1 << 17) {
    reader.text = reader.bytes.toString("latin1", 0, reader.end);
  }
  return reader.text;
}

/**
 * Refills the buffer with at least one byte, or returns `false`. Indexes into `bytes` become stale.
 */
export function fill(): boolean {
  while (!reader.ended && reader.windows.length === 0) {
    makeRoom();
    const count = pull();
    heapBudget.credit -= count;
    heapBudget.pos = -1;
    reader.end += count;
    reader.bytes[reader.end] = 0;
    reader.ended = count === 0;
    if (!reader.discarding) return count > 0;
    reader.discarding = !dropThroughLineEnd();
    if (reader.pos < reader.end) return true;
  }
  return false;
}

/** The limit on consumed input that `keptFrom` can keep in the buffer. */
export const MAX_KEPT = 2 ** 26;

/**
 * Removes the consumed bytes, except those that an error's excerpt may show. The buffer doubles
 * when it is half full, so that one long word takes linear time.
 */
function makeRoom(): void {
  const { bytes, pos, end, lineStart, keptFrom } = reader;
  const kept = keptFrom - reader.dropped;
  const first = kept >= 0 && pos - kept <= MAX_KEPT ? kept : pos;
  const keep = Math.max(lineStartOf(first), first - EXCERPT_BYTES, 0);
  reader.droppedColumns = keep === lineStart ? 0 : columnAt(keep) - 1;
  reader.lineStart = Math.max(lineStart - keep, -1);
  if (end - keep > bytes.length / 2) {
    reader.bytes = Buffer.allocUnsafe(bytes.length * 2);
    reader.view = viewOf(reader.bytes);
  }
  if (keep > 0 || reader.bytes !== bytes) bytes.copy(reader.bytes, 0, keep, end + 1);
  reader.dropped += keep;
  reader.pos -= keep;
  reader.end -= keep;
  reader.contentAt = Math.max(reader.contentAt - keep, -1);
  reader.text = "";
}

/**
 * Reads one chunk of the source to `bytes[end]`. Output is flushed first, since the read may block.
 */
function pull(): number {
  const { bytes, end } = reader;
  try {
    hooks.flush?.();
    if (!reader.opened) openSource();
    // The first reads are short, so that V8 sees a field cut by the buffer's end before it
    // optimises the scanning loops, instead of throwing that work away when the first one comes.
    reader.readSize = Math.min(reader.readSize + (reader.readSize >> 1), 65536);
    return reader.source(
      bytes,
      end,
      Math.min(bytes.length - end - READ_AHEAD_PADDING, reader.readSize),
    );
  } catch (cause) {
    bytes[end] = 0;
    resetModes();
    throw cause instanceof InputError ? cause : ioError("readable input", cause);
  }
}

/** As `fill`, with bytes that a filter has held back. Moves no byte to another index. */
export function append(bytes: Uint8Array): void {
  const end = reader.end + bytes.length;
  if (end + READ_AHEAD_PADDING > reader.bytes.length) {
    reader.bytes = Buffer.concat([reader.bytes], 2 * (end + READ_AHEAD_PADDING));
    reader.view = viewOf(reader.bytes);
  }
  reader.text = "";
  reader.bytes.set(bytes, reader.end);
  reader.bytes[(reader.end = end)] = 0;
  if (reader.discarding) reader.discarding = !dropThroughLineEnd();
}

export function ioError(expected: string, cause: unknown): InputError {
  return new InputError({
    kind: "io",
    line: reader.line,
    column: columnAt(reader.pos),
    expected,
    found: reasonOf(cause),
    cause,
  });
}
