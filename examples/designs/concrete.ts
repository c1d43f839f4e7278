import { readInt, readNumber, readWord } from "inputln";

const count = readInt();
const items = Array.from({ length: count }, () => ({
  name: readWord(),
  quantity: readInt(),
  price: readNumber(),
}));

for (const { name, quantity, price } of items) console.log(name, (quantity * price).toFixed(2));
