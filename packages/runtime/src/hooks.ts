import { shared } from "./shared.js";

/** Each is set by the code that it calls, so that a program with no use for that does not carry it. */
export const hooks = shared(
  "hooks",
  (): { flush?: () => void; onShown?: (bytes: Uint8Array) => void } => ({}),
);
