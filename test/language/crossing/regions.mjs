// Each region that an array can stand in. Nothing here comes from the product.
import { END } from "./arrays.mjs";

const HEAD = "z: Between<0, 0>; n: Between<0, 3>";

/** A marker's type has `z` and `n`, then the region as `a`, and then a word that shows where that ended. */
const amongFields = (wrap, write = (text) => `${text}\n`) => ({
  marker: (type, count, isLast) =>
    `$readAll<{ ${HEAD}; a: ${wrap(type)}${isLast ? "" : `; end: "${END}"`} }>(${count})`,
  input: (text, n, isLast) => `0 ${n}\n${write(text)}${isLast ? "" : `${END}\n`}`,
  valueIn: ({ a }) => a,
});

const FIELDS = { ...amongFields(String, String), among: "fields", endsWithInput: true };
const BLOCK = { ...amongFields((type) => `Block<${type}>`), among: "fields", isBlock: true };

/** A line that is all comment before each line, and a comment after each that is not blank. */
const commented = (region) => ({
  ...region,
  marker: (...parts) => region.marker(...parts).replace(/<(.*)>/, '<Commented<$1, "#">>'),
  input: (...parts) =>
    region
      .input(...parts)
      .replace(/.*\n/g, (line) => `# "\n${/\S/.test(line) ? line.replace("\n", ' #"\n') : line}`),
});

const inLine = (wrap, write) => ({ ...amongFields(wrap, write), among: "a line" });
const quoted = (text) => (text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text);

/** `among` is what the items stand among: "fields" that ignore line ends, those of "a line", or "pieces". */
export const REGIONS = [
  FIELDS,
  BLOCK,
  commented(FIELDS),
  commented(BLOCK),
  inLine((type) => `Row<${type}>`),
  {
    ...inLine(
      (type) => `Format<"<{}>", [${type}]>`,
      (text) => `<${text}>\n`,
    ),
    valueIn: ({ a }) => a[0],
  },
  {
    ...inLine(
      (type) => `Row<[int, "+", ${type}] | [int, "-"]>`,
      (text) => `5 + ${text}\n`,
    ),
    valueIn: ({ a }) => a[2],
  },
  {
    among: "a line",
    marker: (type, count) => `$readParse<{ ${HEAD}; a: ${type} }>(${count})`,
    input: (text, n) => `0 ${n} ${text}\n`,
    valueIn: ({ a }) => a,
  },
  {
    among: "a line",
    marker: (type) => `[...$table<{ ${HEAD}; a: ${type} }>()]`,
    input: (text, n) => `n,a,z\n${n},${text},0\n`,
    valueIn: ([{ a }]) => a,
    takesNoCount: true,
  },
  { ...amongFields((type) => `Split<${type}, ";">`), among: "pieces", piece: String },
  { ...amongFields((type) => `Csv<${type}, ";">`), among: "pieces", piece: quoted, isCsv: true },
  { ...amongFields((type) => `Json<${type}>`), among: "JSON", takesNoCount: true },
];
