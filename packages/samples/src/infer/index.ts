// Infers a type from samples of an input, by minimum description length: the best type is the one
// with the least sum of a model cost (how much there is to write) and a data cost (how much of the
// samples it leaves unexplained).
//
//   grammar/       the productions that match runs of lines
//   texts/         the types of the text within a line
//   search/        a beam search for the cheapest sequences of productions, and their costs
//   tables/        finds a header with records, and types its columns
//   logs/          finds entries that start with a time or a level, and types their common prefix
//   candidates.ts  ranks those: JSON, tables, logs, and then the results of the search
//   infer.ts       takes the first candidate that the real reader accepts
//   print/         writes a candidate as TypeScript
//
// This file exports what the commands and the playground use. It is not an entry point for users.
export { findInvalidSample, infer, MAX_SAMPLE_LENGTH } from "./infer.js";
export {
  importLine,
  importsOf,
  printReads,
  printStarter,
  printTypes,
  type Inferred,
} from "./print/programs.js";
