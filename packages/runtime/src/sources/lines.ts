import type { ByteSource } from "../types/byte-source.js";
import { toUtf8 } from "./encodings.js";
import { fromChunks } from "./source.js";

/** Returns one line a call, and `null` or `undefined` at the end. */
export type LineFunction = () => string | null | undefined;

export function fromLines(nextLine: LineFunction): ByteSource {
  return fromChunks(() => {
    const line = nextLine();
    if (line === null || line === undefined) return undefined;
    return toUtf8(line.endsWith("\n") ? line : `${line}\n`);
  });
}
