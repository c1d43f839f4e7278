// What the commands use of this package. It is not an entry point for users.
export { Scope } from "./4-emit/names.js";
export type { Language } from "./4-emit/code.js";
export { languageOf, rewriteCalls, rewriteText } from "./5-rewrite/rewrite-text.js";
export { sourceMapOf } from "./5-rewrite/source-map.js";
export { walk } from "./compiler.js";
export { FORMAT_HOST } from "./diagnostics/problem.js";
export {
  ConfigError,
  findConfig,
  readConfig,
  referencedConfigs,
  type Config,
  type ReadFile,
} from "./project/config.js";
export { RUNTIME_DIRECTORY } from "./project/options.js";
export { Project } from "./project/project.js";
export { createTransformer } from "./entries/transformer.js";
export type { Plan } from "./plan/plan-file.js";
