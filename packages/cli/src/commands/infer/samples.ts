// Decodes a sample as the program that is inferred from it will.
import { isUtf8 } from "node:buffer";
import { decodeTextFile } from "../../shared/base/decode.js";
import { commandError } from "../../shared/base/errors.js";
import { escapeInvisible } from "../../shared/base/terminal.js";
import { loadInMemory } from "../../shared/compile/in-memory.js";

export interface Sample {
  readonly text: string;
  /** The encoding that a program must be told, if any. */
  readonly encoding?: string;
}

const BYTE_ORDER_MARK = /^(efbbbf|fffe|feff)/;

/** The runtime knows code pages that Node does not, and obeys `INPUTLN_ENCODING` by itself. */
const DECODER = `import { $scanline, withInput } from "inputln";
  export const decode = (bytes: Uint8Array) => withInput(bytes, () => {
    const lines = [];
    for (let line; (line = $scanline()) !== ""; ) lines.push(line);
    return lines.join("");
  });`;

interface Decoder {
  readonly decode: (bytes: Uint8Array) => string;
}

/** It is compiled once, for all the samples. */
let decoder: Decoder | undefined;

export function decodeSample(bytes: Buffer, name: string): Sample {
  const encoding = process.env.INPUTLN_ENCODING;
  const isUtf8Named = /^utf-?8$/i.test(encoding ?? "") && isUtf8(bytes);
  if (!encoding || isUtf8Named || BYTE_ORDER_MARK.test(bytes.toString("hex", 0, 3))) {
    return { text: decodeTextFile(bytes) };
  }
  const { decode } = (decoder ??= loadInMemory(DECODER) as Decoder);
  try {
    return { text: decode(bytes), encoding };
  } catch (error) {
    const [reason = ""] = (error as Error).message.split("\n");
    throw commandError(escapeInvisible(`${name} cannot be decoded by INPUTLN_ENCODING: ${reason}`));
  }
}
