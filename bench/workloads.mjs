// The inputs, made from a fixed seed. Those of the contest start with their count.
import { existsSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

function seeded() {
  let state = 2463534242;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

const repeat = (count, make, separator) =>
  `${count}\n${Array.from({ length: count }, make).join(separator)}\n`;
const letters = (random, length, alphabet) =>
  Array.from({ length }, () => alphabet[random(alphabet.length)]).join("");

const million = (make) => `${Array.from({ length: 1e6 }, make).join("\n")}\n`;
const sale = (random, id) => ({
  id,
  item: `x${letters(random, 3 + random(9), "abcdefghijklmnopqrstuvwxyz")}${random(10) ? "" : ", large"}`,
  price: random(1e5) / 100,
  paid: random(2) === 1,
});
const csvCell = (value) => (String(value).includes(",") ? `"${value}"` : value);

const INPUTS = {
  csv: (random) => million((_, id) => Object.values(sale(random, id)).map(csvCell).join()),
  table: (random) => `id,item,price,paid\n${INPUTS.csv(random)}`,
  displayed: (random) => {
    const money = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" });
    const day = new Intl.DateTimeFormat("en-US", { timeZone: "UTC" });
    const row = (_, id) => {
      const [price, sold] = [(random(1e7) - 1e6) / 100, (11000 + random(11000)) * 86400000];
      return [id, sale(random, id).item, money.format(price), day.format(sold)].map(csvCell).join();
    };
    return `id,item,price,sold\n${million(row)}`;
  },
  wide: (random) => {
    const others = Array.from({ length: 16 }, (_, i) => `c${i}`);
    const other = (_, i) => (i % 2 ? random(1e5) : letters(random, 2 + random(6), "abcdefgh"));
    const row = (_, id) => {
      const [first, ...rest] = Object.values(sale(random, id)).map(csvCell);
      const cells = others.map(other);
      return [first, ...cells.slice(0, 8), ...rest, ...cells.slice(8)].join();
    };
    return `${["id", ...others.slice(0, 8), "item,price,paid", ...others.slice(8)].join()}\n${million(row)}`;
  },
  json: (random) => million((_, id) => JSON.stringify(sale(random, id))),
  digits: (random) => million(() => letters(random, 10, "0123456789")),
  blocks: (random) => million(() => random(1e5) + (random(8) ? "" : "\n")),
  until: (random) => `${million(() => `${1 + random(2e5)} ${random(2e5)}`)}0 0\n`,
  ints: (random) => repeat(5e6, () => random(2e9 + 1) - 1e9, " "),
  decimals: (random) => repeat(2e6, () => ((random(2e9) - 1e9) / 1e6).toFixed(6), " "),
  rows: (random) => repeat(1e6, () => `${1 + random(2e5)} ${1 + random(2e5)} ${random(1e9)}`, "\n"),
  longs: (random) => repeat(1e6, () => BigInt(random(1e9)) * 10n ** 9n + BigInt(random(1e9)), " "),
  words: (random) =>
    repeat(2e6, () => letters(random, 1 + random(10), "abcdefghijklmnopqrstuvwxyz"), " "),
  grid: (random) => repeat(3000, () => letters(random, 3000, "#."), "\n"),
};

export const WORKLOADS = [
  {
    name: "ints",
    input: "ints",
    title: "5M integers, one line",
    type: "Int32Array",
  },
  {
    name: "decimals",
    input: "decimals",
    title: "2M decimals",
    type: "number[]",
  },
  {
    name: "tuples",
    input: "rows",
    title: "1M rows, as tuples",
    type: "[int, int, int][]",
  },
  {
    name: "columns",
    input: "rows",
    title: "1M rows, as columns",
    type: "Columns",
  },
  {
    name: "calls",
    input: "rows",
    title: "1M rows, one call each",
    type: "[int, int, int]",
  },
  {
    name: "longs",
    input: "longs",
    title: "1M 64-bit integers",
    type: "BigInt64Array",
  },
  {
    name: "words",
    input: "words",
    title: "2M short words",
    type: "string[]",
  },
  { name: "grid", input: "grid", title: "3000 by 3000 grid", type: "Bytes[]" },
];

export function inputFile(directory, name) {
  const path = join(directory, `${name}.txt`);
  if (!existsSync(path)) {
    writeFileSync(`${path}.part`, INPUTS[name](seeded()));
    renameSync(`${path}.part`, path);
  }
  return path;
}
