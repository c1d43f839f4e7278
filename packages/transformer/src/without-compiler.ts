// The part of this package that loads no compiler, for what only writes code, or works from shapes.
export { isCount, MAX_COUNT } from "./2-analyse/formula.js";
export { literal } from "./4-emit/code.js";
export type { MarkerUse } from "./plan/taps.js";
export { acceptsBlank, isEmpty, type Condition } from "./shape/blank.js";
export { formulasOf, isIndex1, rangesOf } from "./shape/bounds.js";
export { mapTerms, spellBound, termsOf } from "./shape/formula.js";
export type { JsonType } from "./shape/json.js";
export { contentOf, firstPartOf, isSection, keptFields, partsOf } from "./shape/parts.js";
export type { Bound, Call, Scalar } from "./shape/scalars.js";
export { sentinelFields } from "./shape/sentinel-fields.js";
export type * from "./shape/shape.js";
export { freshName, isIdentifier, RESERVED_WORDS } from "./syntax.js";
