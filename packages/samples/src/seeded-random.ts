/** MurmurHash3's finaliser, which mixes the bits of a 32-bit integer. */
function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/**
 * Makes a `Math.random` that the seed determines. It is SplitMix32: a counter that steps by the golden
 * ratio, and is then mixed. The sequence must not change, since users reproduce an input from its seed.
 */
export function seededRandom(seed: number): () => number {
  // A seed may have more than 32 bits, so its high bits are mixed into the first state.
  let state = mix(mix(seed / 2 ** 32 + 1) ^ seed);
  return () => mix((state = (state + 0x9e3779b9) | 0)) / 2 ** 32;
}
