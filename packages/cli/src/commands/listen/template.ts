import { readFileSync } from "node:fs";
import { badInput } from "../../shared/base/failure.js";
import { filePath } from "../../shared/base/source-path.js";
import { decodeSample } from "../../shared/base/decode.js";

export const READ_LINE = /^([ \t]*)\/\/ inputln: read[ \t]*$/m;

export function readTemplate(file: string): string {
  const text = decodeSample(readFileSync(filePath(file)));
  if (!READ_LINE.test(text)) {
    throw badInput(`${file} has no line "// inputln: read", for the reading to take the place of`);
  }
  return text;
}
