// Imported from ESM, a CommonJS module's default is its whole exports object.
import entry from "./transformer.js";

export { checker, createTransformer, raw } from "./transformer.js";
export default entry.default;
