// What the playground uses of this package. Of Node, it needs only `path`.
export { rewriteText } from "./5-rewrite/rewrite-text.js";
export { emitFile } from "./own-program/emit.js";
export { CONSOLE_TYPES, STANDALONE_FILE_OPTIONS } from "./own-program/standalone-file.js";
export { helpersOf, isOfCall } from "./plan/expansion.js";
export { cachedPlan, type Plan } from "./plan/plan-file.js";
export { decorateLanguageService } from "./plugins/editor.js";
