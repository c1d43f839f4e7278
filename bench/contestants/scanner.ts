// The byte scanner that contest users write by hand. It checks nothing.
import { readFileSync } from "node:fs";
import { enter, foldRow, type Row } from "./contest.js";

const bytes = readFileSync(0);
let position = 0;

function nextInt(): number {
  let at = position;
  let byte = bytes[at++];
  while (byte <= 32) byte = bytes[at++];
  const isNegative = byte === 45;
  if (isNegative) byte = bytes[at++];
  let value = 0;
  for (; byte >= 48; byte = bytes[at++]) value = value * 10 + (byte - 48);
  position = at;
  return isNegative ? -value : value;
}

function nextDecimal(): number {
  let at = position;
  let byte = bytes[at++];
  const isNegative = byte === 45;
  if (isNegative) byte = bytes[at++];
  let value = 0;
  let scale = 1;
  for (; byte >= 48; byte = bytes[at++]) value = value * 10 + (byte - 48);
  if (byte === 46) {
    for (byte = bytes[at++]; byte >= 48; byte = bytes[at++], scale *= 10) {
      value = value * 10 + (byte - 48);
    }
  }
  position = at;
  return (isNegative ? -value : value) / scale;
}

/** Moves past the next word, and returns where it ends. */
function wordEnd(): number {
  let at = position;
  while (bytes[at] > 32) at++;
  position = at + 1;
  return at;
}

function digits(from: number, to: number): number {
  let value = 0;
  for (; from < to; from++) value = value * 10 + (bytes[from] - 48);
  return value;
}

const n = nextInt();

enter({
  ints() {
    const items = new Int32Array(n);
    for (let i = 0; i < n; i++) items[i] = nextInt();
    return items;
  },
  decimals() {
    const items = new Array<number>(n);
    for (let i = 0; i < n; i++) items[i] = nextDecimal();
    return items;
  },
  tuples() {
    const rows = new Array<Row>(n);
    for (let i = 0; i < n; i++) rows[i] = [nextInt(), nextInt(), nextInt()];
    return rows;
  },
  columns() {
    const [a, b, c] = [new Int32Array(n), new Int32Array(n), new Int32Array(n)];
    for (let i = 0; i < n; i++) {
      a[i] = nextInt();
      b[i] = nextInt();
      c[i] = nextInt();
    }
    return [a, b, c];
  },
  calls() {
    let sum = 0;
    for (let i = 0; i < n; i++) sum = foldRow(sum, nextInt(), nextInt(), nextInt());
    return sum;
  },
  longs() {
    const items = new BigInt64Array(n);
    for (let i = 0; i < n; i++) {
      const start = position;
      const end = wordEnd();
      const middle = Math.max(start, end - 9);
      items[i] = BigInt(digits(start, middle)) * 1000000000n + BigInt(digits(middle, end));
    }
    return items;
  },
  words() {
    const text = bytes.toString("latin1");
    const words = new Array<string>(n);
    for (let i = 0; i < n; i++) words[i] = text.slice(position, wordEnd());
    return words;
  },
  grid: () => Array.from({ length: n }, () => bytes.subarray(position, wordEnd())),
});
