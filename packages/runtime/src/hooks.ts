import { shared } from "./shared.js";

/** Set by the output buffer, so that a program that never prints carries none of its code. */
export const hooks = shared("hooks", () => ({ flush: undefined as (() => void) | undefined }));
