import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { decodeTextFile } from "../../shared/base/decode.js";
import { printResult } from "../../shared/base/terminal.js";
import { generate } from "./generator.js";
import { parseScript } from "./parser.js";
import { STYLES } from "./styles.js";

export interface StubOptions {
  readonly style: keyof typeof STYLES;
}

export async function stub(file = "-", { style }: StubOptions): Promise<void> {
  const bytes = file === "-" ? await buffer(process.stdin) : await readFile(file);
  printResult(
    generate(parseScript(decodeTextFile(bytes), file === "-" ? "<stdin>" : file), STYLES[style]),
  );
}
