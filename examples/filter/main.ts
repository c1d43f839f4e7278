// Totals expenses by name, to the end of input, in constant memory.
import { $lines, println, type Split } from "inputln";

type Expense = Split<{ name: string; amount: number; note?: string }, ";">;

const totals = new Map<string, number>();
for (const { name, amount } of $lines<Expense>()) {
  totals.set(name, (totals.get(name) ?? 0) + amount);
}
for (const [name, total] of totals) println(`${name}: ${total.toFixed(2)}`);
