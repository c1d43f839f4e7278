import fs from "node:fs";
import { runtime } from "./expressions.mjs";

const FD = 987_654;

/** Runs `read` on a descriptor whose reads give these chunks in turn, and throw any error among them. */
export function withChunks(chunks, read) {
  const queue = chunks
    .filter((chunk) => chunk.length !== 0)
    .map((chunk) => (chunk instanceof Error ? chunk : Buffer.from(chunk)))
    .reverse();
  const original = fs.readSync;
  fs.readSync = (fd, into, at, room, position) => {
    if (fd !== FD) return original(fd, into, at, room, position);
    const chunk = queue.pop();
    if (chunk === undefined) return 0;
    if (chunk instanceof Error) throw chunk;
    if (chunk.length > room) queue.push(chunk.subarray(room));
    return chunk.copy(into, at, 0, Math.min(room, chunk.length));
  };
  try {
    return runtime.withInput({ fd: FD }, read);
  } finally {
    fs.readSync = original;
  }
}

/** The bytes in pieces of these sizes, over and over. */
export function cut(input, sizes) {
  const bytes = Buffer.from(input);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
    chunks.push(bytes.subarray(at, at + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

export const systemError = (code) => Object.assign(new Error(`${code}: from the test`), { code });
