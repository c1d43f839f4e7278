import { $read, type Counted, type int } from "inputln";

const items = $read<Counted<{ name: string; quantity: int; price: number }>>();

for (const { name, quantity, price } of items) console.log(name, (quantity * price).toFixed(2));
