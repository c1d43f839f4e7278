// For its names alone, which the emitter's types leave out.
export type * from "./formats.js";
export type * from "./primitives.js";
