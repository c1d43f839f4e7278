import fs from "node:fs";

// Taken at load, since the program that runs in this process may replace it.
const { writeSync } = fs;

/** Writes all the bytes synchronously, and waits while a non-blocking descriptor is full. */
export function writeAll(fd: number, bytes: Buffer): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(fd, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
