import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { printResult } from "../../shared/base/terminal.js";
import { generate } from "./generator.js";
import { parseScript } from "./parser.js";
import { STYLES } from "./styles.js";

export interface StubOptions {
  readonly style: keyof typeof STYLES;
}

/** The decoder drops the byte-order mark. */
function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  return new TextDecoder(
    mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8",
  ).decode(bytes);
}

export async function stub(file = "-", { style }: StubOptions): Promise<void> {
  const bytes = file === "-" ? await buffer(process.stdin) : await readFile(file);
  printResult(generate(parseScript(decode(bytes), file === "-" ? "<stdin>" : file), STYLES[style]));
}
