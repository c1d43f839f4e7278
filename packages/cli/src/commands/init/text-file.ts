import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

export interface TextFile {
  /** `undefined` if there is no such file. */
  readonly text: string | undefined;
  readonly save: (text: string) => void;
}

/** A file in another encoding is edited byte for byte, so that its comments survive. */
export function openText(path: string): TextFile {
  const bytes = existsSync(path) ? readFileSync(path) : undefined;
  const encoding = !bytes || isUtf8(bytes) ? "utf8" : "latin1";
  return { text: bytes?.toString(encoding), save: (text) => writeFileSync(path, text, encoding) };
}
