import type { Facts } from "../cache/facts.js";
import type { Compiled } from "../cache/programs.js";
import { sourcePath } from "../base/source-path.js";
import { compileNoting } from "../compile/compile-and-store.js";
import type { Warm } from "../compile/projects.js";

/** What the last round has parsed. */
export const warm: Warm = new Map();

export function compileFile(file: string, facts: Facts): Compiled {
  facts.note("file", file);
  return compileNoting(sourcePath(file), "module", facts, warm);
}
