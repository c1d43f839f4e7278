/**
 * Copies up to `room` bytes to `into[at]` and returns their count, which is 0 only at the end of
 * input. Blocks until the first byte is available, and no longer.
 */
export type ByteSource = (into: Uint8Array, at: number, room: number) => number;
