import { expect } from "vitest";
import { fails, testTable } from "../support/table.mjs";

const parseMethod = (name) =>
  `constructor(readonly text: string) {} static parse(text: string): ${name} { return new ${name}(text); }`;
const holding = (text) => expect.objectContaining({ text });

const files = {
  "hidden/tag.ts": `export default class Tag { ${parseMethod("Tag")} }\nexport namespace Geo { export class Spot { ${parseMethod("Spot")} } }`,
  "types.ts":
    'import type Tag from "./hidden/tag";\nimport type { Geo } from "./hidden/tag";\nexport type { Tag };\nexport type Pair = [Tag, Geo.Spot];',
};

const prelude = `
import type { Pair, Tag as Label } from "./types";
class Time {
  private constructor(readonly minutes: number) {}
  static parse(text: string): Time {
    const [h, m] = $parse<Format<"{}:{}", [u8, Between<0, 59>]>>(text);
    return new Time(h * 60 + m);
  }
}
class Never { static parse(text: string): Never { throw new RangeError("no " + text); } }
class Early {
  ${parseMethod("Early")}
  static first = $parse<Early>("a");
  static more = Early.make();
  static make() { return $parse<Early[]>("b c"); }
  static { Early.more.push($parse<Early>("d")); }
}
namespace Space { export class Deep { ${parseMethod("Deep")} static first = $parse<Deep>("e"); } }
function local() {
  class Local { ${parseMethod("Local")} }
  enum Inner { A = "a" }
  return $read<[Local, Inner, Counted<Local>]>();
}`;

testTable(
  [
    ["$readParse<Time[]>().map((time) => time.minutes)", "1:05 0:30", [65, 30]],
    ['$input<Split<Time[], ",">>().length', "1:05, 0:30", 2],
    [
      "$readParse<[int, Time]>()",
      "1 1:60",
      fails({ text: "1:60", column: 3, field: "[1]", message: /valid Time[^]*0 to 59/ }),
    ],
    ["$input<Never>()", " a b ", fails({ text: "a b", cause: new RangeError("no a b") })],
    ["((Time: number) => $input<Time>().minutes + Time)(1)", "0:01", 2],
    ["$input<Label>()", " a b ", holding("a b")],
    ["$input<Label>()", "\n", fails()],
    ["$read<Pair>()", "a b", [holding("a"), holding("b")]],
    ["$read<(int | Label)[]>()", "1 a", [1, holding("a")]],
    ["[Early.first, ...Early.more, Space.Deep.first].map(({ text }) => text)", "", [..."abcde"]],
    ["local()", "x a 1 y", [holding("x"), "a", [holding("y")]]],
  ],
  { prelude, files },
);
