import { expect } from "vitest";
import { fails, testTable } from "../support/table.mjs";

const prelude = `interface Sale { item: string; unitPrice: number }
interface Person { first: string; city: string }
const $all = <T extends object>(comment?: string) => [...$table<T>({ comment })];
const going = <T>(rows: Iterator<T>) => {
  const all = [];
  for (let next; !(next = attempt(() => rows.next())).ok || !next.value.done; ) {
    all.push(next.ok ? next.value.value : next.error.line + " " + next.error.field);
  }
  return all;
};
class Code { constructor(readonly text: string) {} static parse(text: string) { return new Code(text); } }`;

const SALES = "[...$table<Sale>()]";
const PEOPLE = "[...$table<Person>()]";
const TEA = { item: "green tea", unitPrice: 3.5 };
const ANN = { first: "Ann", city: "Oslo" };
const cell = (type, text, separator = ";") => [
  `[...$table<{ a: ${type} }>()][0]?.a`,
  `a${separator}b\n${text}${separator}x`,
];

testTable(
  [
    ...[
      "item,unitPrice\ngreen tea,3.5",
      "Unit Price,note,ITEM\r\n3.5,,green tea\r\n",
      'Sales, by item\n\nitem,unit_price,\ngreen tea,3.5,\n,,\n \n"",\n',
      "\ufeffsep=;\nitem;unit-price\ngreen tea;3,5;;\n",
      "sep=^\nitem^unitPrice\ngreen tea^3.5",
      "\titem\tunitPrice\n0\tgreen tea\t3.5\n\t\t",
      "| item | unitPrice |\n|------|---:|\n| green tea | 3.5 |",
      '"item","unit\nprice","a ""b"""\n "green tea" ,"3.5","c,\r\n""d"""\n',
      'item,unitPrice\ngreen tea,3.5\nitem,unitPrice\n\ufeff"Item","unit price"\n',
      " UNITPRICE  ITEM\n       3,5  green tea \n",
      'item unitPrice\n"green tea" 3.5',
      "item,unitPrice,Item\ngreen tea,3.5,x",
      "The unitPrice of each item\n\nitem,unitPrice\ngreen tea,3.5",
      "# columns: id,item,unitPrice\nid,item,unitPrice\n1,green tea,3.5",
      '"Sales\nitem,unitPrice\ngreen tea,3.5',
      `${"title\n".repeat(99)}item,unitPrice\ngreen tea,3.5`,
    ].map((input) => [SALES, input, [TEA]]),
    [SALES, "item,unitPrice\n", []],
    [SALES, "", fails({ kind: "eof", expected: 'a header with "item", "unitPrice"' })],
    [SALES, "Sales\nitem,cost\ntea,3", fails({ line: 2, expected: 'a header with "unitPrice"' })],
    [SALES, `${"title\n".repeat(100)}item,unitPrice`, fails({ line: 1 })],
    [SALES, "item,unitPrice,item\ntea,3,x", fails({ line: 1, column: 16 })],
    [SALES, "item,unit price,Unit_Price\ntea,3,4", fails({ text: "Unit_Price" })],
    ["[...$table<{ id?: int; ID?: int }>()]", "Id\n1", fails({ line: 1 })],
    ["[...$table<{ id?: int; ID?: int }>()]", "title\nID\n1", [{ ID: 1 }]],
    [SALES, "item,unitPrice,\ntea,3,5,", fails({ line: 2, column: 7, field: "[0]" })],
    [SALES, `item,unitPrice\n${",".repeat(16384)}`, fails({ kind: "limit" })],

    [PEOPLE, "city;first\nOslo;Ann", [ANN]],
    [PEOPLE, "first,city\nAnn", fails({ line: 2, field: "[0].city" })],
    [PEOPLE, "first,city,note\nAnn,Oslo", [ANN]],
    [
      PEOPLE,
      "first,city\nAnn,Oslo\ncity,first\nRome,Bo",
      fails({ line: 3, message: /another order/ }),
    ],
    [
      PEOPLE,
      'note,first,city\n"a,Ann,Oslo\n"b",Bo,Rome',
      fails({ line: 3, message: /closing quote/ }),
    ],
    [PEOPLE, 'first,city,note\nAnn,Oslo,"a\nBo,Rome,b', fails({ line: 2, column: 10 })],
    [
      PEOPLE,
      "By first name and city\nof all who came here\nfirst,city",
      fails({ line: 3, message: /Line 1 was taken/ }),
    ],
    [
      "[...$table<{ name: string }>()]",
      "name\nName\nname\nAnn Lee",
      [{ name: "Name" }, { name: "Ann Lee" }],
    ],
    [
      '[...$table<{ "Größe (m)": number; __proto__: int }>()].map(Object.entries)',
      "GRO\u0308ßE (M),proto\n1.5,2",
      [
        [
          ["Größe (m)", 1.5],
          ["__proto__", 2],
        ],
      ],
    ],

    [
      '[...$table<{ id: int; km?: number; note?: string }>({ missing: ["NA"], comment: "#" })]',
      "# id,km\nid,km\n1.0,NA\n # checked\n2,4\n3",
      [{ id: 1 }, { id: 2, km: 4 }, { id: 3 }],
    ],
    ['[...$table<Person>({ separator: "::" })]', "first::city\nAnn::Oslo", [ANN]],
    ['[...$table<{ a: string }>({ separator: " " })]', "a  b\n1,2 3", [{ a: "1,2" }]],
    ['$all<Person>("//")', "first,city\n// no\nAnn,Oslo", [ANN]],
    [
      "{ const rows: Iterable<Person> = $table(); return [...rows]; }",
      "city,first\nOslo,Ann",
      [ANN],
    ],
    [
      "[$read<int>(), $table<Person>().next().value, $input()]",
      "1\nfirst,city\nAnn,Oslo\nrest",
      [1, ANN, "rest"],
    ],
    [
      "going($table<{ n: int; s: string }>())",
      's,n\n"a\nb",x\nc,1\n"d\ne",2,3\n"f"g,4\nh\ni,5',
      ["3 [0].n", { n: 1, s: "c" }, "6 [2]", "7 [3]", "8 [4].n", { n: 5, s: "i" }],
    ],
    ["going($table<Sale>())", "a\nb", ["1 undefined"]],

    [...cell("number", "-1234,567"), -1234.567],
    [...cell("number", "0,125"), 0.125],
    [...cell("number", "1,5E-3"), 0.0015],
    [...cell("number", "1.234"), 1.234],
    [...cell("number", "1,234"), fails({ text: "1,234", message: /decimalComma/ })],
    [...cell("number | string", "1,234"), fails()],
    [...cell("number | string", '" 3,5"'), " 3,5"],
    [...cell("int | string", "3,5"), "3,5"],
    [...cell("u8 | string", "300.0"), "300.0"],
    [...cell("string", "3,0"), "3,0"],
    [...cell("Decimal<2> | undefined", "3,5"), 350n],
    [...cell("int", "12,00"), 12],
    [...cell("1 | 2", "2.0"), 2],
    [...cell("u64", "9007199254740993.0"), 9007199254740993n],
    [...cell("int", "1.000"), fails({ message: /thousands/ })],
    [...cell("int", "12.5"), fails({ text: "12.5" })],
    [...cell("int", ""), fails({ field: "[0].a", message: /optional\.$/ })],
    [...cell("Date", "#N/A"), fails({ message: /missing: \["#N\/A"\]/ })],
    [...cell("Date", "2031-08-09 10:30Z"), new Date("2031-08-09T10:30Z")],
    [...cell('Split<int[], ",">', "1,2"), [1, 2]],
    [...cell("Json<{ b: int }>", '"{""b"": 1}"'), { b: 1 }],
    [...cell("Code", "a b"), expect.objectContaining({ text: "a b" })],
    [
      "[...$table<{ a: number }>()]",
      "a;b\n1.234;x\n3,5;x",
      fails({ line: 3, message: /thousands/ }),
    ],
    [
      "{ configure({ decimalComma: true }); try { return [...$table<{ a: number }>()]; } finally { configure({ decimalComma: false }); } }",
      "a\n1,234",
      [{ a: 1.234 }],
    ],
    ['[...$table<{ n: int; a: Vec<int, "n"> }>()]', "a,n\n4 5,2", [{ n: 2, a: [4, 5] }]],
  ],
  { prelude },
);
