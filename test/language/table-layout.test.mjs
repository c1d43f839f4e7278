// The names, the alignment and the frames of tables, as people and tools write them.
import { expect, test } from "vitest";
import { compileExpressions, outcomeOn } from "../support/expressions.mjs";
import { fails, testTable } from "../support/table.mjs";

/** Reads a table from its lines, and gives each record as the list of its values. */
const rows = (type, lines, options = "") => [
  `[...$table<{ ${type} }>(${options})].map(Object.values)`,
  lines.join("\n"),
];
const STOCK = "item: string; count: int";
const TEA = [["tea", 3]];
const CONTAINERS = [
  "CONTAINER ID   IMAGE     COMMAND        PORTS    NAMES",
  '5f0c1d2e3a4b   redis:7   "run -p 1"              cache',
];

testTable([
  [
    ...rows("prix: int; belop: int; temp: int", ["Prix (€);Beløp;Temp. [K];Temp [°C]", "1;2;3;4"]),
    [[1, 2, 4]],
  ],
  [
    ...rows('sum: int; "": string', ["sum,", "1,", "2,CR"]),
    [
      [1, ""],
      [2, "CR"],
    ],
  ],
  [
    ...rows("day: Date; n: int", ["day,n", "2031-01-02,1", "Total,1"]),
    fails({ line: 3, message: /until: "Total"/ }),
  ],
  [
    ...rows("usd: int", ["Size  Used  Free", "1     2     3"]),
    fails({ message: /nearest column is "Used"/ }),
  ],
  [...rows("debit: int", ["Débit (EUR),Débit", "1,2"]), [[2]]],
  [
    ...rows("price: int", ["Price (EUR),Price (USD)", "1,2"]),
    fails({ line: 1, text: "Price (USD)" }),
  ],
  [
    ...rows('"Temp (C)": int', ["Temp (F),x", "1,2"]),
    fails({ line: 1, message: /nearest column is "Temp \(F\)"/ }),
  ],
  [
    ...rows("amount: int", ["My report", "Day;Amounts;Note", "1;2;3"]),
    fails({ line: 2, message: /nearest column is "Amounts"/ }),
  ],
  [...rows("cost: int", ["Net Cost\tTax", "1\t2"]), fails({ line: 1, message: /"Net Cost"/ })],
  [...rows("cost: int", ["tax,Net Cost", "1,2 3"]), fails({ line: 1, message: /"Net Cost"/ })],
  [...rows("b: int", ["a b\tc", "1 2\t3"], '{ separator: " " }'), [[2]]],

  [
    ...rows("containerId: string; command: string; ports: string; names: string", CONTAINERS),
    [["5f0c1d2e3a4b", "run -p 1", "", "cache"]],
  ],
  [...rows("names: string", CONTAINERS), [["cache"]]],
  ...["id", "container"].map((half) => [
    ...rows(`${half}: string`, CONTAINERS),
    fails({ line: 2, message: /"CONTAINER ID"/ }),
  ]),
  [
    ...rows("id: string", [
      CONTAINERS[0],
      "5f0c           redis:7   run            80       cache",
    ]),
    fails({ message: /"CONTAINER ID"/ }),
  ],
  [...rows("node: string", ["NAME   NODE   NOMINATED NODE", "web    n1     <none>"]), [["n1"]]],
  [
    ...rows("total: int; free: int; cache?: int", [
      "        total   free  cache",
      "Mem:      900    300    100",
      "Swap:     200    150",
    ]),
    [
      [900, 300, 100],
      [200, 150],
    ],
  ],
  [
    ...rows('filesystem: string; "Use%": Format<"{}%", int>; mountedOn: string', [
      "Filesystem     Size Use% Mounted on",
      "map auto home    0B 100% /System/My Data",
      "/dev/mapper/a-very-long-name 1G 5% /",
    ]),
    [
      ["map auto home", 100, "/System/My Data"],
      ["/dev/mapper/a-very-long-name", 5, "/"],
    ],
  ],
  [
    ...rows("mounted: string", ["Disk  Use Mounted on", "sda     5 /mnt/long/path"]),
    [["/mnt/long/path"]],
  ],
  [
    ...rows("city: string; n: int", ["       city   n", "0  New York  10", "1      Oslo   2"]),
    [
      ["New York", 10],
      ["Oslo", 2],
    ],
  ],
  [
    ...rows("city: string; n: int", ["      city   n", "1 New York 100", "2     Oslo   2"]),
    [
      ["New York", 100],
      ["Oslo", 2],
    ],
  ],
  [
    ...rows("city: string; n: int", ["    city  n", "    Oslo  2", "New York 10"]),
    [
      ["Oslo", 2],
      ["New York", 10],
    ],
  ],
  [
    ...rows("city: string; n: int", ["    city  n", "New York 10"]),
    fails({ line: 2, message: /aligned/ }),
  ],
  [
    ...rows("mpg: number", ["             mpg", "Fiat 128    32.4", "Honda Civic 30.4"]),
    [[32.4], [30.4]],
  ],
  [
    ...rows("name: string; note: string; n: int", [
      "name    note  n",
      "東京都        1",
      "é       a b   2",
    ]),
    [
      ["東京都", "", 1],
      ["é", "a b", 2],
    ],
  ],
  [
    ...rows("name: string; note: string; n: int", ["name  note  n", "東京都         1"]),
    [["東京都", "", 1]],
  ],
  [...rows("day: string; n: int", ["day      n", "Jan  5   1"]), [["Jan  5", 1]]],
  [
    ...rows("name: string; size: int", ["name          size", "base    *       12"]),
    [["base", 12]],
  ],
  // Rows that are not aligned go by their words.
  [
    ...rows("name: string; age: int", ["name age", "Alexander 5", "Al  30"]),
    [
      ["Alexander", 5],
      ["Al", 30],
    ],
  ],
  [...rows("name: string; note: string", ["id name note", "1  Al x good"]), [["Al", "x good"]]],
  [
    ...rows("a: int; b: int; c: int", ["a       b      c", "1  22   3", "1 22222 3"]),
    [
      [1, 22, 3],
      [1, 22222, 3],
    ],
  ],
  [
    ...rows("pid: int; tty: string; cmd: string", [
      "  PID TTY   CMD",
      "    1 ?     init -v",
      "1234567 pts/0 sh -c x",
    ]),
    [
      [1, "?", "init -v"],
      [1234567, "pts/0", "sh -c x"],
    ],
  ],
  [...rows("x: string; y: int", ["     x   y", "a        1"]), [["a", 1]]],
  [
    ...rows("name: string; age: string", [
      "NAME  TRIES  AGE",
      "api   4 x    12m",
      "database 1 x 3m",
    ]),
    fails({ line: 3, message: /aligned/ }),
  ],
  [
    ...rows("b: string", ["a   b   c", "1       3", "1 2 3"]),
    fails({ line: 3, message: /aligned/ }),
  ],
  [
    ...rows("x: int; y: string", ["# x y", "1 a", "2 b c"]),
    [
      [1, "a"],
      [2, "b c"],
    ],
  ],
  [...rows("x: int; y: int", ["#   x   y", "    1   2"]), [[1, 2]]],
  [...rows("name: string", ["# name note", "1 Ann late"]), [["Ann"]]],
  [...rows("name: string", ["# name note", "Ann is late"]), fails({ line: 2, message: /"#"/ })],
  [...rows("x: int", ['"x" "y"', '"r1" 5 6']), fails({ line: 2, message: /as R writes/ })],
  [
    ...rows("unitPrice: int", [
      "item  unit price",
      "tea            3",
      "item  unit price",
      "---------------",
      "tea            4",
    ]),
    [[3], [4]],
  ],

  ...[
    [
      "Some text.",
      "",
      "| item | count |",
      "|-|-:|",
      "| tea | 3 |",
      "",
      "More text, with a | in it.",
    ],
    ["item | count", ":- | -", "tea | 3", "", "More text."],
    [" item | count ", "------+-------", " tea  |     3", "(1 row)", "", "Time: 0.4 ms"],
    [
      "+------+-------+",
      "| item | count |",
      "+======+=======+",
      "| tea  |     3 |",
      "+------+-------+",
      "1 row in set",
    ],
    [
      "┌──────┬───────┐",
      "│ item │ count │",
      "├──────┼───────┤",
      "│ tea  │     3 │",
      "└──────┴───────┘",
    ],
    ["```csv", "item,count", "tea,3", "```", "Thanks, all"],
    ["==== =====", "item count", "==== =====", "tea      3", "==== ====="],
    ["item count", "-- --", "tea 3"],
  ].map((lines) => [...rows(STOCK, lines), TEA]),
  [
    ...rows(STOCK, ["item|count", "tea|3", "(1 row)", "item|count", "tea|3", "(1 row)"]),
    [...TEA, ...TEA],
  ],
  [
    ...rows("a: string; b: string", ["a|b", "-|-", "---|---"]),
    [
      ["-", "-"],
      ["---", "---"],
    ],
  ],
  [...rows("a: string", ["| a |", "|---|", "| x |", "", "| b |", "|---|", "| y |"]), [["x"]]],
  [
    ...rows("a: string; b: string", [
      "| a | b |",
      "|---|---|",
      "| x \\| y | |",
      '| " | \\| |',
      '| " | "Hi" she said |',
    ]),
    [
      ["x | y", ""],
      ['"', "|"],
      ['"', '"Hi" she said'],
    ],
  ],
  [
    ...rows("a?: int; b?: int", ["| a | b |", "|---|---|", "3 | 4"]),
    fails({ line: 3, message: /starts with \|/ }),
  ],
  [
    ...rows("unit: string", [
      "UNIT       STATE",
      "a.mount    static",
      "",
      "b.mount    static",
      "",
      "2 unit files listed.",
    ]),
    [["a.mount"], ["b.mount"]],
  ],
  [
    ...rows("age: string", [
      "NAME   STATUS   AGE",
      "web    Up       3d",
      "",
      "NAME   READY  STATUS  AGE",
    ]),
    fails({ line: 4, message: /another table/ }),
  ],
  [...rows("name: string", ["||/ Name   Version", "ii  curl   7.88"]), [["curl"]]],
  [
    ...rows("name: string", ["|  Item Name  |  n  |", "|  green tea  |  1  |"]),
    fails({ line: 1, message: /"Item Name"/ }),
  ],
  [
    ...rows("state: string", [
      "Proto  State   Peer",
      "tcp    LISTEN  *",
      "Proto RefCnt Flags State",
    ]),
    fails({ line: 3, message: /another table/ }),
  ],
  [...rows("y: int", ["x y", '1 "2 345"', "1 2 345"]), fails({ line: 3, message: /two numbers/ })],
  [...rows("y: int", ["x      y", "1  2 345"], '{ locale: "fr" }'), [[2345]]],
  [
    ...rows("city: string; n: number", [
      "city          n  x",
      "Oslo         1.5   a",
      "New York      2  b",
    ]),
    [
      ["Oslo", 1.5],
      ["New York", 2],
    ],
  ],
  [...rows("name: string; age: int", ["name   age", "Al 30"]), [["Al", 30]]],
  ["[[...$table<{ a: int }>()], $input()]", "| a |\n|---|\n| 1 |\n\nafter", [[{ a: 1 }], "after"]],

  [...rows(STOCK, ["id,item,count", "1,tea,3", ",Sum,3,more", '"a note'], '{ until: "Sum" }'), TEA],
  [...rows(STOCK, ["item,count", "tea,3"], '{ until: "Sum" }'), TEA],
  [
    ...rows(
      STOCK,
      ["item         count", "All spice        3", "All              3"],
      '{ until: "All" }',
    ),
    [["All spice", 3]],
  ],
  [
    ...rows("n: int", ["           n", "a          3", "Grand sum  3"], '{ until: "Grand sum" }'),
    [[3]],
  ],
  [
    '[[...$table<{ a: int }>({ until: "end" })], $input()]',
    "a\n1\nend\nafter",
    [[{ a: 1 }], "after"],
  ],

  [
    ...rows(STOCK, ["item\tcount", '"tea\t3', '"a" b\t4'], "{ quote: false }"),
    [
      ['"tea', 3],
      ['"a" b', 4],
    ],
  ],
  [...rows(STOCK, ["item count", '"tea" 3'], "{ quote: false }"), [['"tea"', 3]]],
  [...rows(STOCK, ["item\tcount", '"a" b\t4']), fails({ message: /quote: false/ })],
]);

test("a header that is not valid text is an error if a field may be lost by it", () => {
  const [[optional], [complete]] = compileExpressions([
    "[...$table<{ id: int; debit?: int }>()]",
    "[...$table<{ id: int }>()]",
  ]);
  const file = Buffer.from("id;Débit\n1;2\n", "latin1");
  expect(outcomeOn(file, optional).error).toMatchObject({
    line: 1,
    column: 4,
    message: expect.stringMatching(/encoding/),
  });
  expect(outcomeOn(file, complete)).toEqual({ value: [{ id: 1 }] });
});

test.each([
  [{ locale: "xx-YY" }, /locale must be a tag/],
  [{ locale: "de_DE" }, /locale must be a tag/],
  [{ locale: "en-EU" }, /locale must be a tag/],
  [{ until: "" }, /until must be/],
  [{ quote: "'" }, /quote must be/],
])("the options %j are refused", async (options, message) => {
  const { table } = await import("inputln/formats");
  expect(() => table(["a"], [], () => 0, options)).toThrow(message);
});
