/** A script to preload, which gives a program the site's `readline` over its stdin. */
export const CODINGAME_SITE = `
const { readSync } = require("node:fs");
globalThis.readline = () => {
  const bytes = [];
  const byte = Buffer.alloc(1);
  while (readSync(0, byte) > 0) {
    if (byte[0] === 10) return Buffer.from(bytes).toString();
    bytes.push(byte[0]);
  }
  return bytes.length > 0 ? Buffer.from(bytes).toString() : null;
};
require("node:fs").readSync = () => {
  throw new Error("The program read stdin itself");
};
`;
