import { expect, test } from "vitest";
import { ok, project, tsconfig } from "../support/project.mjs";

const FILES = {
  "tag.ts":
    "export class Tag { constructor(readonly text: string) {} static parse(text: string) { return new Tag(text); } }",
  "early.ts": 'import { next } from "./main.js";\nexport const first = next();',
  "main.ts": `import type { Tag } from "./tag.js";
    import { first } from "./early.js";
    import { $read, type int } from "inputln";
    export function next(): [int, Tag] { return $read<[int, Tag]>(); }
    console.log(first[0], first[1].text);`,
};

test.each(["commonjs", "module"])(
  "as %s, a marker can be reached while its file's imports load",
  (type) => {
    const folder = project({
      ...FILES,
      "package.json": JSON.stringify({ type }),
      "tsconfig.json": tsconfig({ outDir: "plugin" }),
    });
    expect(folder.tspc()).toEqual(ok());
    folder.expandProject("expanded");
    expect(folder.tsc(["-p", "expanded", "--outDir", "text"])).toEqual(ok());
    for (const route of ["plugin", "text"]) {
      expect(folder.node([`${route}/main.js`], { input: "5 a" })).toEqual(ok("5 a\n"));
    }
  },
);
