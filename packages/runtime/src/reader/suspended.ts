import { shared } from "../shared.js";
import type { Reader } from "./layout.js";

/**
 * The saved states of the sources that `withInput` or `$parse` has suspended. Stdin's is the first.
 */
export const suspended = /* @__PURE__ */ shared("suspended", (): Reader[] => []);
