import { shared } from "../shared.js";
import type { Reader } from "./layout.js";

/** The sources that have been set aside for another, of which stdin is the first. */
export const suspended = /* @__PURE__ */ shared("suspended", (): Reader[] => []);
