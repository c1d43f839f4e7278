// Totals a spreadsheet's export by month, exactly, whatever the order of its columns.
import { $table, println, type Decimal, type int } from "inputln";

interface Sale {
  date: Date;
  quantity: int;
  unitPrice: Decimal<2>;
}

const cents = new Map<string, bigint>();
for (const { date, quantity, unitPrice } of $table<Sale>()) {
  const month = date.toISOString().slice(0, 7);
  cents.set(month, (cents.get(month) ?? 0n) + BigInt(quantity) * unitPrice);
}
for (const month of [...cents.keys()].sort()) {
  println(month, (Number(cents.get(month)) / 100).toFixed(2));
}
