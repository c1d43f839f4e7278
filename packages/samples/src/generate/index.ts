// What the commands use of generation. It is not an entry point for users.
export { Draft, whyCannotGenerate, type DraftResult, type Recipe } from "./draft.js";
export { DEFAULT_SIZE } from "./numbers.js";
export { InputTooLarge, UnmetConstraint } from "./context.js";
export { shrink } from "./shrink.js";
