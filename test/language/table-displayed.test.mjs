// Numbers and dates in a table, as banks and spreadsheets display them.
import { fails, testTable } from "../support/table.mjs";

/** Reads one column. Its cells are quoted, so that they may hold the separator. */
const column = (type, cells, { separator = ";", options = "" } = {}) => [
  `[...$table<{ a: ${type} }>(${options})].map(({ a }) => a)`,
  [`a${separator}b`, ...cells.map((cell) => `"${cell}"${separator}x`)].join("\n"),
];
const commas = { separator: "," };
const within = (locale) => ({ options: `{ locale: "${locale}" }` });
const twice = (cells) => [...cells, ...cells];
const day = (text) => new Date(text);
const needsLocale = (line = 2) => fails({ line, message: /option locale/ });

testTable([
  // A second time, each cell goes by the fast path.
  ...[
    [
      ["7,654.25", "7,654,321", "0.125", "12,34,567"],
      [7654.25, 7654321, 0.125, 1234567],
    ],
    [
      ["7.654,25", "7 654,2", "7\u202f654", "7.654.321"],
      [7654.25, 7654.2, 7654, 7654321],
    ],
    [
      ["7'654.25", "7’654", "7 654.125"],
      [7654.25, 7654, 7654.125],
    ],
    [
      ["£2", "-£2.50", "£-2", "£ 1,000.5", "(£2)", "£(2)", "+£2", "5"],
      [2, -2.5, -2, 1000.5, -2, -2, 2, 5],
    ],
    [
      ["2,5 €", "−2,5\u00a0€", "2,5-", "(2) €", ",5"],
      [2.5, -2.5, -2.5, -2, 0.5],
    ],
    [["R$ 2,5"], [2.5]],
    [
      ["CHF 2.5", "3 CHF"],
      [2.5, 3],
    ],
    [["￥１，２３４．５"], [1234.5]],
  ].map(([cells, values]) => [...column("number", twice(cells)), twice(values)]),
  ...[
    "1,23.5",
    "1,2345.5",
    "01,234.5",
    "1.234.5",
    "1 234,567.5",
    "-(5)",
    "--5",
    "(5",
    "5+",
    "$5$",
    "1,234e5,6",
    "$",
    "3 4",
  ].map((cell) => [...column("number", ["$1,000.5", cell]), fails({ line: 3 })]),
  [
    ...column("Decimal<2> | undefined", twice(["$1,000.5", "", "($0.07)"])),
    twice([100050n, undefined, -7n]),
  ],
  [
    ...column("Decimal<2>", ["$1.50", "$0.125"]),
    fails({ text: "$0.125", message: /2 places[^]*\$0\.125/ }),
  ],
  [
    ...column("u8", ["$1", "$300"]),
    fails({ line: 3, text: "$300", expected: "an integer from 0 to 255" }),
  ],
  [...column("bigint", ["9,007,199,254,740,993"]), [9007199254740993n]],
  [...column("number", ["9,007,199,254,740,993"]), fails()],
  [...column("int", twice(["$1,200.00", "-$0.00", "$3"])), twice([1200, 0, 3])],
  [...column("int", ["$1.00", "$1.50"]), fails({ text: "$1.50" })],
  [
    ...column("number", ["$3", "4", "€5"]),
    fails({ line: 4, expected: "an amount in $, as earlier in this column" }),
  ],

  [...column("int", twice(["7,654", "12"]), commas), twice([7654, 12])],
  [...column("int", ["7,654"]), needsLocale()],
  [...column("int", ["7,654", "7.000"], commas), needsLocale(3)],
  [
    ...column("number", ["7,654.5", "7,654"], commas),
    fails({ line: 3, message: /7654 or 7\.654.*decimalComma/ }),
  ],
  [...column("number", ["$7.50", "$7.654"]), needsLocale(3)],
  [...column("number", ["7.654", "2.5"]), [7.654, 2.5]],
  [...column("number", ["7.654.321", "7.654"]), needsLocale(3)],
  ...["2;0,5\n7.654;1", "7.654;1\n2;0,5"].map((rows) => [
    "[...$table<{ a: number; b: number }>()]",
    `a;b\n${rows}`,
    needsLocale(3),
  ]),
  ["[...$table<{ a: number }>()]", "a;b\n2;0,5\n7.654;1", needsLocale(3)],
  ["[...$table<{ a: number }>()]", `a;b\n${"2;1\n".repeat(200)}7.654;0,5`, needsLocale(202)],
  ["[...$table<{ a: number }>()]", "a\tb\n7.654\t10,5", [{ a: 7.654 }]],
  ["[...$table<{ a: number; b: string }>()]", "a;b\n7.654;10,5", [{ a: 7.654, b: "10,5" }]],

  [
    ...column("number", twice(["7.654", "7,654", "7", "7.654,5 €"]), within("de-DE")),
    twice([7654, 7.654, 7, 7654.5]),
  ],
  [...column("number", twice(["7.654", "7,654"]), within("en-US")), twice([7.654, 7654])],
  [
    ...column("number", ["2,5", "2.5"], within("de-DE")),
    fails({ line: 3, message: /de-DE.*another locale, or none/ }),
  ],
  [...column("number", ["7.654"], within("fr-FR")), fails()],
  [...column("number", ["12 kr", "1 200,5 kr"], within("sv-SE")), [12, 1200.5]],
  [...column('Split<number[], "/">', ["1,5/2"], within("de-DE")), [[1.5, 2]]],
  [...column('Split<number[], "/">', ["7.654/2"], within("de-DE")), fails()],
  [
    '[[...$table<{ a: number }>({ locale: "de", until: "end" })], $read<number>()]',
    "a\n1,5\nend\n7.654",
    [[{ a: 1.5 }], 7.654],
  ],

  [...column("number", ["12,5 %"]), fails({ message: /Format<"\{\} %", number>/ })],
  [...column("int", ["12kg"]), fails({ message: /Format<"\{\}kg", number>/ })],
  [
    ...column('Format<"{}%", number> | undefined', ["12,5%", "-1 000%", ""]),
    [12.5, -1000, undefined],
  ],
  [...column('Format<"{} %", number>', ["7.654\u00a0%"], within("de-DE")), [7654]],
  [...column('Format<"{}%", number>', ["7,654%"]), needsLocale()],
  [...column('Format<"{} m2", number>', ["1.5 m2"]), [1.5]],

  // With no locale, a union chooses as if no number were displayed.
  [
    ...column("int | string", ["7,654", "7 654", "$5", "2,5", "2.0"], commas),
    ["7,654", "7 654", "$5", "2,5", 2],
  ],
  [...column("number | string", ["2,5", "$5", "7.654,5"]), [2.5, "$5", "7.654,5"]],
  [...column('int | "none"', ["7 654", "none"]), [7654, "none"]],
  [...column("int | string", ["7.654", "2,5"], within("de-DE")), [7654, "2,5"]],
  [...column("Date | string", ["31.12.2031", "2031-12-31"]), ["31.12.2031", day("2031-12-31")]],
  [
    ...column("Date | string", ["31.12.2031", "soon 1 2"], within("de-DE")),
    [day("2031-12-31"), "soon 1 2"],
  ],
  [...column('Date | "open"', ["31.12.2031", "open"]), [day("2031-12-31"), "open"]],

  ...[
    "9.3.2031",
    "09. 03. 2031",
    "9-MAR-2031",
    "09Mar2031",
    "Mar. 9, 2031",
    "March 9th, 2031",
    "Sunday, 9 March 2031",
    "2031-Mar-09",
    "2031.03.09",
    "20310309",
  ].map((cell) => [...column("Date", twice([cell])), twice([day("2031-03-09")])]),
  ...[
    ["3/29/2031 1:05 PM", "2031-03-29T13:05"],
    ["3/29/2031, 12:05:09\u202fa.m.", "2031-03-29T00:05:09"],
    ["2031-03-29 12:05 pm", "2031-03-29T12:05"],
    ["29.3.2031 7:05:09,25 UTC", "2031-03-29T07:05:09.25Z"],
    ["Sat, 29 Mar 2031 07:05:09 GMT+2", "2031-03-29T05:05:09Z"],
    ["Sat Mar 29 07:05:09 UTC 2031", "2031-03-29T07:05:09Z"],
    ["29/Mar/2031:07:05:09 -0330", "2031-03-29T10:35:09Z"],
    ["2031-03-29 07:05:09 +0100 UTC", "2031-03-29T06:05:09Z"],
  ].map(([cell, iso]) => [...column("Date", [cell]), [day(iso)]]),
  [
    ...column("Date", ["5/5/2031", "29/3/2031", "1/2/2031"]),
    ["2031-05-05", "2031-03-29", "2031-02-01"].map(day),
  ],
  [
    "[...$table<{ a: Date; b: Date }>()]",
    "a,b\n3/29/2031,1/2/2031",
    fails({ field: "[0].b", message: /option locale/ }),
  ],
  [
    ...column("Date", ["3/29/2031", "29/3/2031"]),
    fails({ line: 3, message: /month first, as earlier/ }),
  ],
  ...["1-2-2031", "29.03.31", "29-Mar-31", "29 mars 2031", "3.29.2031"].map((cell) => [
    ...column("Date", [cell]),
    needsLocale(),
  ]),
  ...[
    "30.2.2031",
    "Mon, 9 March 2031",
    "March 2031",
    "3/29/2031 13:05 PM",
    "29/3-2031",
    "29 3 2031",
    "29/3/2574",
    "3/29/2031 +0100",
  ].map((cell) => [...column("Date", [cell]), fails({ text: cell })]),
  [...column("Date", ["3/29/2031 1:05 PST"]), fails({ message: /zones/ })],
  [
    ...column("Date", ["1/2/68", "1/2/69", "2031-02-01", "1-Feb-31"], within("en-GB")),
    ["2068-02-01", "1969-02-01", "2031-02-01", "2031-02-01"].map(day),
  ],
  [
    ...column("Date", ["mar, 4 mar 2031", "9 de marzo de 2031"], within("es")),
    ["2031-03-04", "2031-03-09"].map(day),
  ],
  [...column("Date", ["29/3/2574"], within("th-TH")), fails({ message: /-u-ca-gregory/ })],
  [
    "{ const [a, b] = $table<{ d: Date }>(); return a?.d === b?.d; }",
    "d\n9.3.2031\n9.3.2031",
    false,
  ],

  [...column("Date", ["1402/05/12"], within("fa-IR")), fails({ message: /Gregorian/ })],
  [...column("Decimal<2>", ["50¢"]), fails({ message: /Format/ })],
  [...column('Format<"{}%", number>', ["2,5 %"]), fails({ message: /Format<"\{\} %"/ })],
  [
    '{ configure({ decimalComma: true }); try { return [...$table<{ d: Date; n: number }>({ locale: "en-US" })]; } finally { configure({ decimalComma: false }); } }',
    "d;n\n2/3/31;1.000,5",
    [{ d: day("2031-02-03"), n: 1000.5 }],
  ],

  // Other markers stay strict.
  ["$readParse<Csv<[number, Date]>>()", "$5,9.3.2031", fails({ text: "$5" })],
]);
