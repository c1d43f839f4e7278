// What the commands use of this package. It is not an entry point for users.
export { isMarkerName } from "./1-find/markers.js";
export type { Language } from "./4-emit/code.js";
export { languageOf, rewriteCalls, rewriteText } from "./5-rewrite/rewrite-text.js";
export { isInNodeModules, moduleSpecifierOf, walk } from "./compiler.js";
export { FORMAT_HOST, spanOf } from "./diagnostics/diagnostic.js";
export type { Plan } from "./plan/plan-file.js";
export {
  ConfigError,
  findConfig,
  readConfig,
  referencedConfigs,
  type Config,
} from "./own-program/config.js";
export { configErrors } from "./own-program/config-errors.js";
export { emitFile, moduleFormatOf, type ModuleFormat } from "./own-program/emit.js";
export { installedVersion } from "./own-program/installed.js";
export { RUNTIME_DIRECTORY } from "./own-program/options.js";
export { Project, type ProjectOptions } from "./own-program/project.js";
export type { Tap } from "./plan/taps.js";
