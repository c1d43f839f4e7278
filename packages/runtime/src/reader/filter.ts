// A filter stands between the source and the buffer, and decides which bytes a refill gets. So it
// narrows input that has yet to arrive, and no primitive needs to know of it. Filters stack: the
// inner source of one may be another.
import { Buffer } from "../node/index.js";
import type { ByteSource } from "../types/byte-source.js";
import { append } from "./buffer.js";
import { countLineEnds } from "./position.js";
import { reader } from "./state.js";

export abstract class Filter {
  /** What refills call while the filter is installed. */
  abstract readonly source: ByteSource;

  /** `held[next..]` has been taken from the inner source, and not yet released or dropped. */
  protected held = Buffer.alloc(0);
  protected next = 0;
  /** Whether the inner source is exhausted. */
  protected hasEnded = false;

  constructor(protected readonly inner: ByteSource = reader.source) {}

  install(): void {
    reader.source = this.source;
  }

  /** Moves the buffer's bytes from `index` on to the front of those held, to be filtered. */
  protected takeBack(index: number): void {
    const { bytes, end } = reader;
    if (end - index <= this.next) bytes.copy(this.held, (this.next -= end - index), index, end);
    else this.hold(bytes.subarray(index, end), this.held.subarray(this.next));
    this.hasEnded ||= reader.ended;
    bytes[(reader.end = index)] = 0;
    reader.ended = false;
    reader.contentAt = -1;
  }

  /** Holds one more chunk of the inner source, with `into` as scratch space. Returns `false` at its end. */
  protected holdMore(into: Uint8Array, at: number, room: number): boolean {
    const count = this.hasEnded ? 0 : this.inner(into, at, room);
    this.hasEnded = count === 0;
    if (count > 0) this.hold(this.held.subarray(this.next), into.subarray(at, at + count));
    return count > 0;
  }

  /** Copies `held[next..to)` to `into[at]`, and returns the count. */
  protected release(into: Uint8Array, at: number, to: number): number {
    const count = this.held.copy(into, at, this.next, to);
    this.next = to;
    return count;
  }

  /** Counts the lines in bytes that the filter drops as a part of error recovery. */
  protected countDiscardedLines(bytes: Uint8Array, from: number, to: number): void {
    reader.line += countLineEnds(bytes, from, to);
  }

  /** Makes the reader refill again, although this filter has reported the end of input. */
  protected resumeRefills(): void {
    reader.ended = false;
  }

  /** Removes a filter that holds nothing, unless another has been installed over it. */
  protected removeIfOutermost(): void {
    if (reader.source === this.source) reader.source = this.inner;
  }

  /** Removes the filter and any that were installed over it, and appends its held bytes to the buffer. */
  protected remove(): void {
    reader.source = this.inner;
    reader.ended = this.hasEnded;
    append(this.held.subarray(this.next));
  }

  private hold(...chunks: Uint8Array[]): void {
    this.held = Buffer.concat(chunks);
    this.next = 0;
  }
}
