import { shared } from "./shared.js";

/**
 * Callbacks from lower layers to higher ones. Each is set by the module that implements it, so a
 * bundle without that module omits its code. `flush` writes buffered output, and `onShown` is told
 * of bytes written to a terminal.
 */
export const hooks = shared(
  "hooks",
  (): { flush?: () => void; onShown?: (bytes: Uint8Array) => void } => ({}),
);
