// A type is inferred from the start of a log, and must read what comes later.
import { expect, test } from "vitest";
import { Folder, ok } from "../support/project.mjs";

const folder = new Folder();

const MESSAGES = [
  "Server is up",
  "Server is up",
  "Opened 3 files",
  "Cache was cleared",
  "Server is up",
];
const LATER = "Disk [sda]: 97% full - see the manual";
const TRACE = "TypeError: store: it is closed";

/** Each has a line for a level, a second and a message; and the fields of a later line, but for its text. */
const LOGS = [
  [
    (level, s, text) => `2031-08-09T10:00:${s}Z [${level}] ${text}`,
    { time: "2031-08-09T10:00:59.000Z" },
  ],
  [
    (level, s, text) => `2031-08-09 10:00:${s},250 +0200 ${level.padEnd(5)} ${text}`,
    { time: "2031-08-09T08:00:59.250Z" },
  ],
  [
    (level, s, text) => `[Sat Aug 09 10:00:${s} 2031] [${level}] ${text}`,
    { time: "Sat Aug 09 10:00:59 2031" },
  ],
  [
    (level, s, text) => `[2031-08-09 10:00:${s}Z][${level.padEnd(5)}] ${text}`,
    { time: "2031-08-09T10:00:59.000Z" },
  ],
  [
    (level, s, text) => `[10:00:${s}] [${s > 50 ? "pool 2 worker" : "main"}/${level}]: ${text}`,
    { time: "10:00:59", source: "pool 2 worker" },
  ],
  [
    (level, s, text) => `09/08/31 10:00:${s} CEST 4${s} ${level} app.Store: ${text}`,
    { date: "09/08/31", time: "10:00:59", zone: "CEST", id: 459, source: "app.Store" },
  ],
  [
    (level, s, text) => `at=2031-08-09T10:00:${s}Z level=${level} ${text}`,
    { time: "2031-08-09T10:00:59.000Z" },
  ],
  [(level, s, text) => `${level}:store:${text}`, { source: "store" }],
];

async function readLater(sample, later) {
  const { stdout } = await folder
    .write({ "1.in": `${sample.join("\n")}\n` })
    .warm(["infer", "1.in"]);
  const program = stdout.replace("console.log(entry)", "console.log(JSON.stringify(entry))");
  const run = folder
    .write({ "main.ts": program })
    .precompile("main.ts")
    .inputln(["run", "main.ts"], { input: later.join("\n") });
  expect(run).toEqual(ok(expect.any(String)));
  return run.stdout.trimEnd().split("\n").map(JSON.parse);
}

test.each(LOGS.map(([line, fields]) => [line("INFO", 10, "…"), line, fields]))(
  "a log like %s is read with a new level, a new message and a stack trace",
  async (_, line, fields) => {
    const sample = MESSAGES.map((text, i) => line("INFO", 10 + i, text));
    expect(await readLater(sample, [line("ERROR", 59, LATER), TRACE])).toEqual([
      { ...fields, level: "ERROR", text: LATER },
      TRACE,
    ]);
  },
);

test("a system log has no level", async () => {
  const sample = MESSAGES.map((text, i) => `Aug  9 10:00:1${i} box cron[${i}]: ${text}`);
  expect(await readLater(sample, [`Sep 10 23:59:59 box kernel: ${LATER}`])).toEqual([
    { month: "Sep", day: 10, time: "23:59:59", source: "box", context: "kernel", text: LATER },
  ]);
});

test("an access log is all fields", async () => {
  const line = (user, size) =>
    `10.0.0.7 - ${user} [09/Aug/2031:10:00:00 +0000] "GET /a HTTP/1.1" 200 ${size}`;
  expect(await readLater([line("-", 12), line("-", 345)], [line("ann", "-")])).toEqual([
    {
      address: "10.0.0.7",
      ident: "-",
      user: "ann",
      time: "09/Aug/2031:10:00:00 +0000",
      request: "GET /a HTTP/1.1",
      status: 200,
      size: "-",
    },
  ]);
});

test.each([
  [
    "2031-08-09 10:00:00.123456 [INFO] up\n",
    /no Entry.*\n.*local times.*\n.*millisecond.*\ntype Entry.*\ntype Input = \{ entries: Row<Entry \| Line>\[\] \}/,
  ],
  [
    "10:00:00 the job has begun\n  details\n10:00:07 it is all done\n",
    /no one pattern.*\ntype Input = \{ lines: Line\[\] \}/,
  ],
  [
    "\x1b[2m10:00:00\x1b[0m \x1b[32mINFO\x1b[0m it is up\n",
    /colour codes.*\ntype Input = \{ lines: Line\[\] \}/,
  ],
  ["[INFO ] it is up\n[ERROR] it is down\n", /Level lacks[^]*\[\{level::5\}\] \{text:Line\}/],
  [
    "2031/08/09 10:00:00 it is up\n2031/08/09 10:00:01 all done\n",
    /Every line must be an Entry[^]*Row<Entry>/,
  ],
  ["2\n10:00:00 ERROR\n11:30:00 INFO\n", /type Input = \{ n: int; rows: Vec</],
])("--type says what it makes of %j", async (sample, types) => {
  expect((await folder.write({ "1.in": sample }).warm(["infer", "--type", "1.in"])).stdout).toMatch(
    types,
  );
});
