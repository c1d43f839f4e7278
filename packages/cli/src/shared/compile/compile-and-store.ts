// All that loads the compiler is behind this file.
import type { Format } from "#transformer";
import { Facts } from "../cache/facts.js";
import { notingSystem } from "./noting-system.js";
import { keyOf, store, type Compiled } from "../cache/programs.js";
import { CheckedSources } from "./checked-sources.js";
import { compile } from "./compile.js";
import type { Warm } from "./projects.js";

export function compileNoting(path: string, format: Format, facts: Facts, warm?: Warm): Compiled {
  const sources = new CheckedSources(notingSystem(facts), { warm });
  const modules = compile(path, format, sources);
  return { key: keyOf(path, format), modules, warnings: [...sources.warnings], facts: facts.all };
}

export function compileAndStore(path: string, format: Format): Compiled {
  const compiled = compileNoting(path, format, new Facts());
  store(compiled);
  return compiled;
}
