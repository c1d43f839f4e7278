import { fails, testTable } from "../support/table.mjs";

const date = (text) => new Date(text);
const DAY = date("2031-08-09");

testTable([
  ["$read<Date[]>()", "2031-08-09 2031/08/09 2031/8/9 ２０３１-08-09", [DAY, DAY, DAY, DAY]],
  ["$read<Date[]>()", "2032-02-29 0099-12-31", [date("2032-02-29"), date("0099-12-31")]],
  [
    "$read<Date[]>()",
    "2031-08-09T10:30Z 2031-08-09t12:30:00+02:00 2031-08-09T05:00:00-0530 2031-08-09T11:30:00.0004+01",
    Array(4).fill(date("2031-08-09T10:30:00Z")),
  ],
  ["$read<Date>()", "2031-08-09T10:30:15.5", date("2031-08-09T10:30:15.500")],
  [
    "$lines<Date>(3)",
    "2031-08-09 9:05\n 2031/08/09 09:05:00 +0000 \n2031-08-09 09:05 UTC",
    [date("2031-08-09T09:05"), date("2031-08-09T09:05Z"), date("2031-08-09T09:05Z")],
  ],
  ["$input<Csv<[Date, Date?]>>()", '"2031-08-09 10:30Z",', [date("2031-08-09T10:30Z")]],
  ["$input<[Date, int]>()", "2031-08-09 10:30 5", fails({ field: "[1]", text: "10:30" })],
  [
    '$scan("[{at:Date}] {text:Line}")',
    "[2031-08-09 10:30:00Z] up",
    { at: date("2031-08-09T10:30Z"), text: "up" },
  ],
  ...["2024-01-05 10:00:00Z [INFO]", "2024-01-05 10:00Z[INFO]", "2024-01-05T10:00Z [INFO]"].map(
    (input) => [
      '$scan("{at:Date} [{level:string}]")',
      input,
      { at: new Date("2024-01-05T10:00Z"), level: "INFO" },
    ],
  ),
  [
    '$scan("{at:Date} - {text:Line}").at',
    "2024-01-05 10:00 -01:00 - a",
    new Date("2024-01-05T11:00Z"),
  ],
  ['$scan("{at:Date} - {text:Line}").text', "2024-01-05 -a - b", "a - b"],
  ['$read<Format<"{} by {}", [Date | "-", int]>[]>().length', "2024-01-05 10:00 by 1 - by 2", 2],
  ['$scan("Start: {at:Date}").at', "Start: 2024-01-05 10:00Z ", new Date("2024-01-05T10:00Z")],
  ['$scan("{at:Date} by {n:int}")', "2024-02-30 10:00 by 1", fails({ text: "2024-02-30 10:00" })],
  ['$scan("{at:Date} {level:string}").level', "2024-01-05 10:00:00", "10:00:00"],
  [
    '$scan("{at:Date}: {n:int}")',
    "2031-08-09T10:30:00Z: 4",
    { at: date("2031-08-09T10:30Z"), n: 4 },
  ],
  [
    '$read<Format<"{a:Date}..{b:Date}">[]>()',
    "2031-08-09..2031-08-09\n2031-08-09..2031-08-09",
    Array(2).fill({ a: DAY, b: DAY }),
  ],
  [
    '$lines<Date | int | "never">(3)',
    "2031-08-09 10:30Z\n2031\nnever",
    [date("2031-08-09T10:30Z"), 2031, "never"],
  ],
  ["$input<Date>()", "48069", fails({ message: /spreadsheet/ })],
  ["$input<Date | string>()", "2031-02-30", fails()],
  ["{ const day: Date = $input(); return day; }", "2031-08-09", DAY],
  [
    "{ class Date {} return [new Date() && 1, $read<{ d: globalThis.Date }>()]; }",
    "2031-08-09",
    [1, { d: DAY }],
  ],
  ...[
    "2031-02-29",
    "2031-04-31",
    "2031-13-01",
    "2031-00-10",
    "2031-08-00",
    "2031-08-09T25:00",
    "2031-08-09T10:60",
    "2031-08-09T10:30:60",
    "2031-08-09T10:30+25:00",
  ].map((text) => [
    "$input<Date>()",
    text,
    fails({ text, expected: "a day and a time that exist" }),
  ]),
  ...["09/08/2031", "9.8.31", "09-08-2031 10:30"].map((text) => [
    "$input<Date>()",
    text,
    fails({ message: /day or the month.*Format/ }),
  ]),
  ...[
    "20310809",
    "2031-08/09",
    "2031-08",
    "2031-08-09T10",
    "Aug 9 2031",
    "2031-08-09 10:30 PM",
  ].map((text) => ["$input<Date>()", text, fails({ text })]),
]);
