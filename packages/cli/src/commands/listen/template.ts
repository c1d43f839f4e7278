import { readFileSync } from "node:fs";
import { commandError } from "../../shared/base/errors.js";
import { requireFile } from "../../shared/base/source-path.js";
import { decodeTextFile } from "../../shared/base/decode.js";

export const READ_PLACEHOLDER = /^([ \t]*)\/\/ inputln: read[ \t]*$/m;

export function readTemplate(file: string): string {
  const text = decodeTextFile(readFileSync(requireFile(file)));
  if (!READ_PLACEHOLDER.test(text)) {
    throw commandError(
      `${file} has no line "// inputln: read", for the reading to take the place of`,
    );
  }
  return text;
}
