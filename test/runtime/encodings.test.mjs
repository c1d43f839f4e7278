// iconv-lite is the reference: its tables are not the ones that the runtime or Node has.
import iconv from "iconv-lite";
import { afterEach, expect, test } from "vitest";
import { cut, withChunks } from "../support/chunks.mjs";
import { runtime } from "../support/expressions.mjs";
import { Folder, ok } from "../support/project.mjs";

const { attempt, configure, inputln, isEof } = runtime;

afterEach(() => configure({ encoding: "utf-8" }));

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);
const singles = [0x1a, 0x1c, ...range(0x7f, 0xff)].map((byte) => [byte, 0x2e]);
const pairs = range(0x81, 0xfe).flatMap((lead) => range(0x41, 0xfe).map((trail) => [lead, trail]));

/** Each sequence is read as a line, and gives its text or `null`. */
function decodeAll(encoding, sequences) {
  configure({ encoding });
  const input = Buffer.from(sequences.flatMap((bytes) => [0x2e, ...bytes, 0x0a]));
  return withChunks(cut(input, [999, 1000]), () =>
    sequences.map(() => attempt(inputln).value?.slice(1) ?? null),
  );
}

/** The sequences that stand for characters, and those characters. */
function characters(encoding, sequences) {
  const textOf = (bytes) => iconv.decode(Buffer.from(bytes), encoding);
  const valid = sequences.filter((bytes) => !/[\ufffd\x80-\x9f\p{Co}]/u.test(textOf(bytes)));
  return [valid, valid.map(textOf)];
}

test.each([437, 720, 737, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 865, 866, 869, 874])(
  "every character of cp%i",
  (page) => {
    const [valid, texts] = characters(`cp${page}`, singles);
    expect(decodeAll(`cp${page}`, valid)).toEqual(texts);
  },
);

test.each(["windows-949", "cp949", "cp932"])("every character of %s", (encoding) => {
  const [valid, texts] = characters(encoding, [...singles, ...pairs]);
  expect(decodeAll(encoding, valid)).toEqual(texts);
});

test.each([
  ["cp857", [0xd5]],
  ["windows-949", [0xc7, 0x41]],
  ["windows-949", [0xb0]],
  ["euc-jp", [0x81, 0x41]],
  ["big5", [0x87, 0x40]],
])("what %s cannot decode is an error, and spoils one line: %j", (encoding, bytes) => {
  expect(decodeAll(encoding, [bytes, [0x61]])).toEqual([null, "a"]);
});

test("gbk has the characters of gb18030", () => {
  expect(decodeAll("cp936", [[0xa2, 0xe3, 0xd6, 0xd0]])).toEqual(["€中"]);
});

test.each(["shift_jis", "ibm866", "cp850"])("a final Ctrl-Z ends input in %s", (encoding) => {
  configure({ encoding });
  expect(withChunks(["a\r\n\x1a"], () => [inputln(), isEof()])).toEqual(["a", true]);
});

test("a bundle has the code pages only if it can name one, and garbles nothing without them", async () => {
  const folder = new Folder({
    "plain.ts":
      'import { configure, inputln } from "inputln";\nconfigure({ decimalComma: true });\nconsole.log(inputln());',
    "named.ts":
      'import { configure, inputln } from "inputln";\nconfigure({ encoding: "cp850" });\nconsole.log(inputln());',
  });
  for (const name of ["plain", "named"]) {
    await folder.warm(["bundle", `${name}.ts`, "-o", `${name}.js`]);
  }
  expect(folder.node(["named.js"], { input: Buffer.of(0x82) })).toEqual(ok("é\n"));
  expect(folder.read("plain.js")).not.toMatch(/cp850|chcp/);
  const env = { INPUTLN_ENCODING: "windows-949" };
  expect(folder.node(["plain.js"], { input: Buffer.of(0xb9, 0xe6), env })).toEqual(ok("방\n"));
  expect(folder.node(["plain.js"], { input: Buffer.of(0x8c, 0x63), env }).stderr).toContain(
    "expected valid euc-kr text",
  );
});
