import { runInNewContext } from "node:vm";
import { afterEach, describe, expect, test } from "vitest";
import { cut, systemError, withChunks } from "../support/chunks.mjs";
import { outcome, outcomeOn, runtime } from "../support/expressions.mjs";
import { Folder, ok, project } from "../support/project.mjs";

const { attempt, configure, inputln, isEof, p, parse, readInt, readParse, readWord, withInput } =
  runtime;

afterEach(() => configure({ encoding: "utf-8", decimalComma: false, maxLength: 2 ** 26 }));

function allLines() {
  const lines = [];
  for (let line; (line = attempt(inputln)).ok || line.error.kind === "parse";) {
    lines.push(line.ok ? line.value : null);
  }
  return lines;
}

const bytewise = (input, read = allLines) => withChunks(cut(input, [1]), read);
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("line ends and encodings", () => {
  test.each([
    ["LF", "é\n\n😀\n"],
    ["CRLF", "é\r\n\r\n😀\r\n"],
    ["CR", "é\r\r😀\r"],
    ["mixed", "é\r\n\n😀\r"],
    ["no last end", "é\n\n😀"],
    ["a final Ctrl-Z", "é\n\n😀\n\x1a"],
    ["a final Ctrl-Z on a line of its own", "é\r\n\r\n😀\r\n\x1a\r\n"],
    ["padding of Ctrl-Z", `é\n\n😀${"\x1a".repeat(100)}\n`],
    ["a UTF-8 mark", "\ufeffé\n\n😀\n"],
    ["UTF-16LE", utf16("\ufeffé\r\n\r\n😀\r\n")],
    ["UTF-16BE", utf16("\ufeffé\n\n😀").swap16()],
  ])("%s", (_, input) => {
    expect(bytewise(input)).toEqual(["é", "", "😀"]);
    expect(withInput(input, allLines)).toEqual(["é", "", "😀"]);
  });

  test.each([
    ["windows-1252", [0x80, 0x9c, 0xe9], "€œé"],
    ["latin1", [0xe9], "é"],
    ["shift_jis", [0x93, 0xfa, 0x96, 0x7b], "日本"],
    ["utf-16le", [0x41, 0], "A"],
  ])("%s is decoded once it is named", (encoding, bytes, text) => {
    configure({ encoding });
    expect(bytewise(bytes)).toEqual([text]);
    expect(withInput("é", inputln)).toBe("é");
    expect(bytewise("\ufeffé")).toEqual(["é"]);
  });

  test("bad bytes spoil their own line only, and a real U+FFFD is text", () => {
    expect(bytewise(Buffer.from("a\n\xe9\n\xef\xbf\xbd\n", "latin1"))).toEqual([
      "a",
      null,
      "\ufffd",
    ]);
    expect(bytewise(utf16("\ufeff\ud800\n\ufffd\n"))).toEqual([null, "\ufffd"]);
  });

  test("a Ctrl-Z that input follows is text", () => {
    expect(bytewise("a\x1ab\n\x1a\r\nc")).toEqual(["a\x1ab", "\x1a", "c"]);
    expect(parse("1\x1a\r\n", p.int)).toBe(1);
  });

  test("UTF-16 with no mark is named as the cause", () => {
    for (const read of [inputln, readInt]) {
      expect(outcomeOn(utf16("12\n"), read).error.message).toMatch(/utf-16le/);
    }
  });

  test("an encoding that is set late applies to what is unread", () => {
    const read = () => [inputln(), configure({ encoding: "windows-1252" }), inputln()];
    expect(withInput(Buffer.from("a\n\xe9\n", "latin1"), read)).toEqual(["a", undefined, "é"]);
  });
});

describe("the system call", () => {
  test.each(["EINTR", "EAGAIN"])("%s is tried again", (code) => {
    expect(withChunks(["1", systemError(code), systemError(code), "2\n"], readInt)).toBe(12);
  });

  test.each(["EOF", "EISDIR"])("%s, as Windows reports it, is the end of input", (code) => {
    expect(withChunks(["a", systemError(code), "never read"], allLines)).toEqual(["a"]);
  });

  test("any other error is an io error with its cause", () => {
    const cause = systemError("EIO");
    expect(withChunks(["a\n", cause], () => [inputln(), outcome(inputln).error])).toMatchObject([
      "a",
      { kind: "io", line: 2, cause },
    ]);
  });

  test("no read waits for more than it needs", () => {
    const tooFar = systemError("EIO");
    expect(withChunks(["1\r", tooFar], inputln)).toBe("1");
    expect(withChunks(["\n", tooFar], inputln)).toBe("");
    expect(withChunks(["1 ", tooFar], readInt)).toBe(1);
    expect(withChunks(["\n1", tooFar], isEof)).toBe(false);
  });
});

describe("settings", () => {
  test("maxLength bounds text, and the next line can still be read", () => {
    configure({ maxLength: 4 });
    const read = () => [
      inputln(),
      outcome(inputln).error,
      readParse(p.array(p.int)),
      outcome(readWord).error.kind,
    ];
    const limit = { kind: "limit", line: 2, message: expect.stringContaining("maxLength") };
    expect(withInput(`abcd\n${"x".repeat(1e6)}\n123456 7\nabcde `, read)).toMatchObject([
      "abcd",
      limit,
      [123456, 7],
      "limit",
    ]);
  });

  test("with decimalComma, a point that may stand between thousands is refused", () => {
    configure({ decimalComma: true });
    expect(parse("1,5 -0,25 2.5 1,5e1", p.array(p.number))).toEqual([1.5, -0.25, 2.5, 15]);
    expect(() => parse("1.234", p.number)).toThrow(/thousands/);
  });

  test.each([
    { encoding: "klingon" },
    { maxLength: 0 },
    { maxLength: NaN },
    { decimalComma: "yes" },
    { maxlength: 1 },
  ])("%o is refused", (settings) => {
    expect(() => configure(settings)).toThrow(new RegExp(Object.keys(settings)[0], "i"));
  });
});

describe("withInput", () => {
  test("restores the former source after an error, and after a promise", async () => {
    await withInput("1 2 3", async () => {
      expect(readInt()).toBe(1);
      expect(() => withInput("x", readInt)).toThrow(runtime.InputError);
      expect(await withInput("9", () => Promise.resolve().then(readInt))).toBe(9);
      expect(readInt()).toBe(2);
    });
  });

  test.each([
    ["a promise of another realm", () => runInNewContext("Promise").resolve().then(readInt)],
    ["a thenable", () => ({ then: (resolve) => setImmediate(() => resolve(readInt())) })],
  ])("waits for %s", async (_, run) => {
    await withInput("1", async () => {
      expect([await withInput("9", run), readInt()]).toEqual([9, 1]);
    });
  });

  test("reads a file, and reports one that cannot be read", () => {
    const folder = new Folder({ "in.txt": "a\n" });
    expect(withInput({ file: folder.path("in.txt") }, allLines)).toEqual(["a"]);
    expect(outcomeOn({ file: folder.dir }, inputln).error).toMatchObject({
      kind: "io",
      cause: { code: "EISDIR" },
    });
  });

  test("calls a function for one line at a time", () => {
    const lines = ["", "a\n", "b"];
    expect(
      withInput(
        () => lines.shift(),
        () => [inputln(), lines.length, ...allLines()],
      ),
    ).toEqual(["", 2, "a", "b"]);
  });
});

test("far into a line, an error still has its column, and a short excerpt", () => {
  const { error } = outcomeOn(`${"é ".repeat(100_000)}\x1b[2J${"x".repeat(999)}`, () =>
    readParse(p.tuple(p.array(p.string, 100_000), p.int)),
  );
  expect(error).toMatchObject({ line: 1, column: 200_001, field: "[1]" });
  expect(error.message).toMatch(/^[ -~é\n]{100,400}$/);
});

// Wine's console gives neither of these, so /dev/null stands in for one, with its reads scripted.
test.runIf(process.platform === "linux").each([
  [["a\r\n", "\x1a\r\n", "never read"], "a eof"],
  [["a\r\n", "Jos\0\r\n"], "a io"],
])("a Windows console that gives %j", (chunks, result) => {
  const code = `Object.defineProperty(process, "platform", { value: "win32" });
    const chunks = ${JSON.stringify(chunks)};
    fs.readSync = (fd, into, at, room) => {
      const [part, rest] = [chunks[0].slice(0, room), chunks[0].slice(room)];
      chunks.splice(0, 1, ...(rest ? [rest] : []));
      return into.write(part, at);
    };
    const { attempt, inputln } = require("inputln");
    console.log(inputln(), attempt(inputln).error.kind);`;
  expect(project({}).node(["-e", code], { stdio: ["ignore", "pipe", "pipe"] })).toEqual(
    ok(`${result}\n`),
  );
});
