// Requests go only to the listener that the test has started.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { createServer } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { Folder, INPUTLN, ok, PATIENTLY } from "../support/project.mjs";

const TASK = {
  name: "A. Two Words",
  group: "Round 1",
  url: "https://judge.example/a",
  interactive: false,
  memoryLimit: 256,
  timeLimit: 1500,
  tests: [{ input: "2\n8 9\n", output: "17\n" }],
  batch: { id: "b", size: 3 },
};

async function listening(files, ...args) {
  const folder = new Folder(files);
  const session = folder.start(process.execPath, [INPUTLN, "listen", "--port", "0", ...args]);
  onTestFinished(() => session.child.kill());
  const sees = (pattern) => vi.waitFor(() => expect(session.stdout).toMatch(pattern), PATIENTLY);
  await sees(/port \d+/);
  const port = Number(/port (\d+)/.exec(session.stdout)[1]);
  const post = async (body, headers = {}, method = "POST") => {
    const sent = request({
      host: "127.0.0.1",
      port,
      method,
      headers: { "content-type": "application/json", ...headers },
    });
    const [response] = await once(
      sent.end(typeof body === "string" ? body : JSON.stringify(body)),
      "response",
    );
    return response.resume().statusCode;
  };
  return { folder, session, sees, post, port };
}

test("a contest gives a folder for each problem, and what is refused gives nothing", async () => {
  const { folder, session, sees, post, port } = await listening(
    { "out/taken/main.ts": "mine" },
    "out",
  );
  const refused = [
    [403, TASK, { origin: "https://judge.example" }],
    [403, TASK, { origin: "null" }],
    [403, TASK, { host: "localhost.judge.example" }],
    [405, "", {}, "OPTIONS"],
    [415, TASK, { "content-type": "text/plain" }],
    [400, "{"],
    [400, "null"],
    [400, { ...TASK, tests: [{ input: 1 }] }],
    [400, { ...TASK, timeLimit: "1" }],
    [413, " ".repeat(2 ** 24 + 1), { "transfer-encoding": "chunked" }],
  ];
  for (const [status, ...given] of refused) expect(await post(...given)).toBe(status);
  expect(readdirSync(folder.path("out"))).toEqual(["taken"]);
  if (process.platform === "linux") {
    const sockets = readFileSync("/proc/net/tcp", "utf8") + readFileSync("/proc/net/tcp6", "utf8");
    const bound = sockets.match(
      new RegExp(`\\w+(?=:${port.toString(16).padStart(4, "0")} 0+:0000 0A)`, "gi"),
    );
    expect(bound.filter((address) => address !== `${"0".repeat(24)}01000000`)).toEqual([
      "0100007F",
    ]);
  }

  const statuses = await Promise.all([
    post(TASK, { origin: "chrome-extension://abc", host: `localhost:${port}` }),
    post(
      { ...TASK, name: "B. Guess", interactive: true, memoryLimit: null },
      { origin: "moz-extension://1-a", "content-type": "text/plain;charset=UTF-8" },
    ),
    post({ ...TASK, name: "../../Taken\x1b", tests: [] }),
  ]);
  expect(statuses).toEqual([200, 200, 200]);
  await sees(/(npx[^]*){3}/);
  expect(session.stdout).toContain(
    "A. Two Words: 1 sample\n  npx inputln test out/a-two-words/main.ts --watch\n",
  );
  expect(session.stdout).not.toContain("\x1b");
  expect(readdirSync(folder.path("out"))).toEqual(["a-two-words", "b-guess", "taken", "taken-2"]);
  expect(JSON.parse(folder.read("out/a-two-words/problem.json"))).toEqual({
    name: TASK.name,
    url: TASK.url,
    timeLimit: 1.5,
    memoryLimit: 256,
  });
  expect(["in", "out"].map((ending) => folder.read(`out/a-two-words/test/1.${ending}`))).toEqual([
    "2\n8 9\n",
    "17\n",
  ]);
  expect(folder.read("out/a-two-words/main.ts")).toContain("const { n, a } = $readAll<Input>();");
  expect(folder.read("out/b-guess/main.ts")).not.toContain("Input");
  expect(
    await folder.warm([
      "check",
      ...["a-two-words", "b-guess", "taken-2"].map((name) => `out/${name}/main.ts`),
    ]),
  ).toEqual(ok());

  folder.write({ "out/a-two-words/main.ts": "solved" });
  await post(TASK);
  await sees(/there already/);
  expect(["a-two-words", "taken"].map((name) => folder.read(`out/${name}/main.ts`))).toEqual([
    "solved",
    "mine",
  ]);
});

test("--template takes the reading, and the imports that it lacks", async () => {
  const template =
    'import { println, type int } from "inputln";\nfunction main(): int {\n  // inputln: read\n  return 0;\n}\nprintln(main());\n';
  const { folder, sees, post } = await listening({ "mine.ts": template }, "--template", "mine.ts");
  await post(TASK);
  await sees(/npx/);
  expect(folder.read("a-two-words/main.ts")).toMatch(
    /^import \{ \$readAll, type Vec \}[^]*\n {2}const \{ n, a \} = .*\n {2}return 0/,
  );
  expect(await folder.warm(["check", "a-two-words/main.ts"])).toEqual(ok());
});

test.each([
  ["a starter", [], {}],
  ["an interactive starter", [], { interactive: true }],
  ["a template", ["--template", "mine.ts"], {}],
])(
  "a limit that Node cannot meet is left out, as the report and %s say once",
  async (_, args, more) => {
    const { folder, session, sees, post } = await listening(
      { "mine.ts": "#!/usr/bin/env node\r\n// inputln: read\r\n" },
      ...args,
    );
    const cases = [
      ["tight", 199, 63, {}],
      ["enough", 200, 64, { timeLimit: 0.2, memoryLimit: 64 }],
      ["endless", 1e9, 256, { memoryLimit: 256 }],
      ["none", 0, -1, {}],
    ];
    for (const [name, timeLimit, memoryLimit, kept] of cases) {
      await post({ ...TASK, ...more, name, timeLimit, memoryLimit });
      expect(JSON.parse(folder.read(`${name}/problem.json`))).toEqual({
        name,
        url: TASK.url,
        ...kept,
      });
    }
    await sees(/none\/main/);
    const leftOut = (text) => text.match(/\w+ limit of \d+ \w+(?= is left out)/g) ?? [];
    const [tight, endless] = [
      ["time limit of 199 ms", "memory limit of 63 MB"],
      ["time limit of 1000000000 ms"],
    ];
    expect(leftOut(session.stdout)).toEqual([...tight, ...endless]);
    expect(cases.map(([name]) => leftOut(folder.read(`${name}/main.ts`)))).toEqual([
      tight,
      [],
      endless,
      [],
    ]);
    expect(await folder.warm(["check", "tight/main.ts"])).toEqual(ok());
  },
);

const fileNamed = (fileName) => ({ type: "file", fileName });

test.each([
  ["both", { input: fileNamed("sum.in"), output: fileNamed("sum.out") }],
  ["input", { input: fileNamed("sum.in"), output: { type: "stdout" } }],
  ["output", { input: { type: "stdin" }, output: fileNamed("sum.out") }],
])(
  "named files are said once, and the starter's code serves test and bundle: %s",
  async (name, streams) => {
    const { folder, session, sees, post } = await listening();
    await post({ ...TASK, ...streams, name });
    await sees(/npx/);
    const [input, output] = [streams.input.fileName, streams.output.fileName];
    const main = `${name}/main.ts`;
    const starter = folder.read(main);
    for (const text of [session.stdout, starter]) {
      expect(text.match(/sum\.\w+/g)).toEqual([input, output].filter(Boolean));
    }

    const solution = starter
      .replace(/^[^]*?\n\n/, (header) => header.replace(/^\/\/ {3}/gm, ""))
      .replace(/(?<== )\$readAll<Input>\(\)/, (read) =>
        input ? `judgeInput(() => ${read})` : read,
      )
      .replace(/console\.log.*/, `${output ? "judgeOutput" : "console.log"}(String(a[0] + a[1]));`);
    folder.write({ [main]: solution, "sum.in": "2\n1 2\n" });
    expect(folder.precompile(main).inputln(["test", main])).toMatchObject({ status: 0 });
    expect(await folder.warm(["bundle", main, "-o", "submit.js"])).toMatchObject({ status: 0 });
    expect(folder.has("sum.out")).toBe(false);
    const { stdout } = folder.node(["submit.js"], { input: input ? "" : "2\n1 2\n" });
    expect(output ? folder.read(output) : stdout.trim()).toBe("3");
  },
);

test("a file's name or pattern stays inside its comment, and may be missing", async () => {
  const { folder, session, sees, post } = await listening();
  const text = 'a"\nb\rc\u2028d*/\x1b\x9b$&';
  const tasks = {
    file: { input: fileNamed(text), output: fileNamed(text) },
    unnamed: { input: { type: "file" }, output: null },
    pattern: { input: { type: "regex", pattern: `${text}[.]txt` }, output: fileNamed("out.txt") },
  };
  for (const [name, streams] of Object.entries(tasks)) await post({ ...TASK, ...streams, name });
  await sees(/pattern\/main/);
  const paths = Object.keys(tasks).map((name) => `${name}/main.ts`);
  const written = session.stdout + paths.map((path) => folder.read(path)).join("");
  expect(written.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Zl}]/u);
  expect(session.stdout).toMatch(
    /reads a file\.[^]*reads a file that matches ".*txt" and writes "out\.txt"/,
  );
  expect(folder.read("pattern/main.ts")).toContain("run main.ts < INPUT > OUTPUT");
  expect(await folder.warm(["check", ...paths])).toEqual(ok());
});

test("a folder's name keeps combining marks, and a folder with an earlier release's name is found", async () => {
  const earlier = { name: "पुराना", url: TASK.url };
  const { folder, session, sees, post } = await listening(
    { "out/प-र-न-2/problem.json": JSON.stringify(earlier) },
    "out",
  );
  const slugs = {
    İzmir: "i\u0307zmir",
    "B. น้ำแข็ง": "b-น้ำแข็ง",
    "हिन्दी प्रश्न": "हिन्दी-प्रश्न",
    "Cre\u0300me bru\u0302le\u0301e": "crème-brûlée",
    "\u2764\ufe0f 1\ufe0f\u20e3 \u0301so\u00adft": "1-soft",
    [`${"a".repeat(49)}कि`]: "a".repeat(49),
    [`a${"\u0332".repeat(60)}`]: "problem",
  };
  const names = [...Object.keys(slugs), "Crème brûlée", earlier.name];
  for (const name of names) await post({ ...TASK, name, tests: [] });
  await sees(new RegExp(`(npx[^]*?){${names.length}}`));
  expect(readdirSync(folder.path("out")).sort()).toEqual(
    [...Object.values(slugs), "प-र-न-2"].sort(),
  );
  expect(session.stdout).toContain("run out/b-น้ำแข็ง/main.ts\n");
  expect(session.stdout).toContain("it is there already\n  npx inputln run out/प-र-न-2/main.ts\n");
});

test("a port that is taken, and a template with no line for the reading, are errors", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  const folder = new Folder({ "mine.ts": "" });
  expect(folder.inputln(["listen", "--port", server.address().port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("is in use"),
  });
  expect(folder.inputln(["listen", "--template", "mine.ts"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("has no line"),
  });
});
