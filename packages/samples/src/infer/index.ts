// What the commands and the playground use of inference. It is not an entry point for users.
export { faultOfSamples, infer, MOST_SAMPLE_LENGTH } from "./infer.js";
export {
  importLine,
  importsOf,
  readingCode,
  starterOf,
  typesOf,
  type Inferred,
} from "./programs.js";
