// What the commands and the playground use of this package. It is not an entry point for users.
export { faultOfSamples, infer, MOST_SAMPLE_LENGTH } from "./infer/infer.js";
export {
  importLine,
  importsOf,
  readingCode,
  starterOf,
  typesOf,
  type Inferred,
} from "./infer/programs.js";
