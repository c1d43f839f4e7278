// `inputln infer` on tables as people publish them.
import { expect, test } from "vitest";
import { Folder, ok } from "../support/project.mjs";

const folder = new Folder();

async function infer(lines, ...options) {
  folder.write({ "table.txt": `${lines.join("\n")}\n` });
  return (await folder.warm(["infer", ...options, "table.txt"])).stdout;
}

/** The members of the record, and the options. */
function summaryOf(program) {
  const text = program.replace(/\s+/g, " ");
  return [
    /type Entry = \{ (.*?);? \};/.exec(text)?.[1],
    /\$table<Entry>\((.*?)\)\) \{/.exec(text)?.[1],
  ];
}

test.each([
  [
    ["Sales", "Item;Unit Price;Sold;Mass (kg);Zip", '"a;b";3,5;2031-01-02;NA;01', "tea;4;;2;12"],
    "item: string; unitPrice: number; sold?: Date; mass?: int; zip: string",
    '{ missing: ["NA"] }',
  ],
  [
    [
      "Account,1234",
      "Owner,Ann",
      "",
      "Day,Payee,Amount",
      '1/2/2031,Rent,"($1,200.00)"',
      "1/27/2031,Pay,$900",
      ',Total,"($300.00)"',
      "",
      "Printed by the bank",
    ],
    "day: Date; payee: string; amount: number",
    '{ locale: "en-US", until: "Total" }',
  ],
  [
    ["Tag;Menge", "01.02.31;1.250", "02.02.31;0,5"],
    "tag: Date; menge: number",
    '{ locale: "de-DE" }',
  ],
  [
    ["jour;prix", "3 févr. 2031;2,5", "4 août 2031;3"],
    "jour: Date; prix: number",
    '{ locale: "fr-FR" }',
  ],
  [
    ["name,avg,share,born", "a,.097,5%,20310102", "b,.3,12.5%,20310103"],
    'name: string; avg: number; share: Format<"{}%", number>; born: int',
    "",
  ],
  [
    ["place,2030,2031", 'Oslo,"1,200",950', "Rome,3,4"],
    'place: string; "2030": int; "2031": int',
    "",
  ],
  [["code,rate", "NA,NA", "DE,1.5"], 'code: string; rate: number | "NA"', ""],
  [
    ["host,version,ip", "a,1.2.30,192.168.100.200", "b,1.2.31,192.168.100.201"],
    "host: string; version: string; ip: string",
    "",
  ],
  [
    ["runtime,version,id,land,n", "PHP 8.1,1.10,12E3,NO,1", "PHP 7.4,1.9,45E1,NO,2"],
    "runtime: string; version: string; id: string; land: string; n: int",
    "",
  ],
  [
    ["| a | b |", "|---|---|", "| x | 1 |", "", "| c | d |", "|---|---|", "| z | 3 |"],
    "a: string; b: int",
    "",
  ],
  [
    [" r   free   cs us sy", " 4 23275340 1156 52  8"],
    "r: int; free: int; cs: int; us: int; sy: int",
    "",
  ],
  [
    ["TYPE DEVICE  NODE NAME", " REG              /lib/a.so", " DIR              /"],
    "type: string; device: string; node: string; name: string",
    "",
  ],
  [["Tag:;Betrag:", '1.2.2031;"1,5"\t'], '"Tag:": Date; "Betrag:": number', ""],
  [
    ["item,note,count,sum", "tea,a,1,2", "jam,b,1,3", ",,,5"],
    "item: string; note: string; count: int; sum: int",
    '{ until: "5" }',
  ],
  [["PID  DEVICE", "1      4,64", "2     253,0"], "pid: int; device: string", ""],
  [["day;a;b;c", "1;2;3", "2;3;4"], "day: int; a: int; b: int; c?: string", ""],
  [["day,sum,", "1,2,", "2,3,CR"], 'day: int; sum: int; "": string', ""],
  [
    ["| tool | ratio |", "|--|--|", "| a | 1.5 |", "| b | **2** |"],
    'tool: string; ratio: number | Format<"**{}**", number>',
    "",
  ],
  [
    ["NODE   CPU LIMITS   MEMORY LIMITS", "n1     10m (1%)     360Mi (12%)"],
    "node: string; cpuLimits: string; memoryLimits: string",
    "",
  ],
  [
    ["| **What** | **When** |", "|---|---|", "| start | Monday |", "| end | Friday |"],
    '"**What**": string; "**When**": string',
    "",
  ],
  [["dose\trate", "15.3\t\t1.7", "8\t\t1.2"], "dose: number; rate: number", '{ separator: " " }'],
  [
    ["n,part,price", "1,nut,", "2,bolt,$3", ",COST:,$3", ",TOTAL COST:,$4"],
    "n: int; part: string; price?: number",
    '{ until: "COST:" }',
  ],
  [["shop,sales", "Tea House,3", "Total Wine,4"], "shop: string; sales: int", ""],
  [['"","x"', '"r1",5', '"r2",6'], '"": string; x: int', ""],
  [["title\tyear", '"Big" box\t2031', "Cup\t2030"], "title: string; year: int", "{ quote: false }"],
  [["x,y", "1,2", "# checked", "3,4"], "x: int; y: int", '{ comment: "#" }'],
  [["# x y", "1.5 2", "3 4"], "x: number; y: int", ""],
  [
    [
      "# Prices",
      "",
      "Some words.",
      "",
      "| Item | Price |",
      "|:--|--:|",
      "| tea | £3 |",
      "",
      "More, later.",
    ],
    "item: string; price: number",
    "",
  ],
  [[" id | name", "----+------", "  1 | tea", "(1 row)"], "id: int; name: string", ""],
  [
    [
      "Running now",
      "CONTAINER ID   STATUS       PORTS   NAMES",
      "5f0c1d2e3a4b   Up 2 hours           cache",
      "6a0c1d2e3a4c   Up 1 hour    80      web",
    ],
    "containerId: string; status: string; ports?: int; names: string",
    "",
  ],
  [
    ["        total   free  cache", "Mem:      900    300    100", "Swap:     200    150"],
    "total: int; free: int; cache?: int",
    "",
  ],
])("%j", async (lines, members, options) => {
  expect(summaryOf(await infer(lines))).toEqual([members, options]);
});

test("variables are named as a person would", async () => {
  const program = await infer([
    "Débit,Temp (C),class,Use%,Price (EUR),Price (USD),Дата,2nd try",
    "1,2,3,4,5,6,7,8",
  ]);
  expect(program.replace(/\s+/g, " ")).toContain(
    'debit, temp, class: className, "Use%": usePercent, "Price (EUR)": priceEur, "Price (USD)": priceUsd, дата, "2nd try": try2nd',
  );
  expect(await folder.write({ "main.ts": program }).warm(["check", "main.ts"])).toEqual(ok());
});

test.each([
  [
    ["item;price", "a;950", "b;12.500"],
    /"12.500" is read as 12500\. If it is 12\.500, .*"en-US"/,
    "price: int",
  ],
  [
    ["item;price", "a;950", "b;12.345"],
    /"12.345" is read as 12\.345\. If it is 12345, .*"de-DE"/,
    "price: number",
  ],
  [
    ["day,n", "1/2/2031,1", "3/4/2031,2"],
    /"1\/2\/2031" has its day or its month first[^]*locale/,
    "day: string",
  ],
  [["n,m,k,note,note", "1,2,3,a,b"], /Column 5 is not read/, "k: int }"],
  [["       a  b", "Mem:   1  2"], /before the first column has no name/, "a: int"],
  [["id,n", "1,2", "2,3.5", "3,-4", "4,1e"], /"n" stays text, since it holds "1e"/, "n: string"],
])("a comment says what %j leaves open", async (lines, comment, member) => {
  const program = await infer(lines);
  expect(program).toMatch(comment);
  expect(program).toContain(member);
});

test("a comment names the row that keeps a file from being a table", async () => {
  const rows = Array.from({ length: 30 }, (_, i) => (i === 4 ? "tea,large,4" : `tea,${i}`));
  expect(await infer(["item,count", ...rows])).toMatch(/does not fit its header:\n.*"tea,large,4"/);
});

test("the month first with a decimal comma takes a setting beside the locale", async () => {
  expect(await infer(["day;sum", "1/7/2031;1,5", "1/17/2031;2"])).toMatch(
    /configure\(\{ decimalComma: true \}\)[^]*day: Date; sum: number[^]*"en-US"/,
  );
});

test("with --type a table is Csv lines, whose displayed cells are text", async () => {
  const types = await infer(["name,age,pay", "Ada,36,$5"], "--type");
  expect(types).toContain('header: Csv<["name", "age", "pay"]>');
  expect(types).toContain("age: int; pay: string");
});

test("it obeys INPUTLN_ENCODING, and the program then needs no such variable", () => {
  const input = Buffer.from("Côte;Prix\nété;3,5\n", "latin1");
  const env = (INPUTLN_ENCODING) => ({ ...folder.env, INPUTLN_ENCODING });
  const { stdout } = folder.inputln(["infer"], { input, env: env("windows-1252") });
  expect(stdout).toContain('configure({ encoding: "windows-1252" });');
  expect(
    folder
      .write({ "latin.ts": stdout })
      .precompile("latin.ts")
      .inputln(["run", "latin.ts"], { input }),
  ).toEqual(ok("{ cote: 'été', prix: 3.5 }\n"));
  expect(folder.inputln(["infer"], { input, env: env("klingon") }).stderr).toMatch(
    /unknown encoding/,
  );
});
