// The names of the retired primitives, which the emitter's types exclude.
export type * from "./formats.js";
export type * from "./primitives.js";
