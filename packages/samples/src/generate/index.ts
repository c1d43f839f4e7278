// What the commands use of generation. It is not an entry point for users.
export { Draft, obstacleTo, type Drafted, type Recipe } from "./draft.js";
export { DEFAULT_SIZE } from "./numbers.js";
export { TooLarge, Unmet } from "./scope.js";
export { shrink } from "./shrink.js";
