// The richer formats, by inputln. Each gives a checksum, as its rivals in formats-by-hand.ts do.
import {
  $lines,
  $read,
  $table,
  type Block,
  type Csv,
  type Digits,
  type int,
  type Json,
  type Until,
} from "inputln";
import { report } from "./contest.js";
import { foldGroups, foldPart, foldSale, type Sale } from "./sales.js";

const jobs: Record<string, () => number> = {
  csv() {
    let sum = 0;
    for (const sale of $lines<Csv<Sale>>()) sum = foldSale(sum, sale);
    return sum;
  },
  table() {
    let sum = 0;
    for (const sale of $table<Sale>()) sum = foldSale(sum, sale);
    return sum;
  },
  wide() {
    let sum = 0;
    for (const sale of $table<Omit<Sale, "paid">>()) sum = foldPart(sum, sale);
    return sum;
  },
  displayed() {
    let sum = 0;
    for (const sale of $table<Omit<Sale, "paid"> & { sold: Date }>({ locale: "en-US" })) {
      sum = (foldPart(sum, sale) + sale.sold.getTime() / 86400000) | 0;
    }
    return sum;
  },
  json() {
    let sum = 0;
    for (const sale of $lines<Json<Sale>>()) sum = foldSale(sum, sale);
    return sum;
  },
  digits: () => foldGroups($read<Digits[]>()),
  blocks: () => foldGroups($read<Block<int[]>[]>()),
  until: () => foldGroups($read<Until<[int, int], [0, 0]>>()),
};
report(jobs[process.argv[2]]());
