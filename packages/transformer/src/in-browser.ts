// What the playground uses of this package. Of Node, it needs only `path`.
export { rewriteText } from "./5-rewrite/rewrite-text.js";
export { emitFile } from "./own-program/emit.js";
export { CONSOLE_TYPES, LONE_FILE_OPTIONS } from "./own-program/lone-file.js";
export { helpersOf, isOfCall } from "./plan/expansion.js";
export { cachedPlan, type Plan } from "./plan/plan-file.js";
export { withMarkers } from "./plugins/editor.js";
