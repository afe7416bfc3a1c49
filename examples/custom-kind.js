// Gives a class of your own a place in the order, between numbers and text.
// A class that is to sort among the numbers needs no kind, only a `valueOf` that returns one.
import { excel, keyEncoder, sort } from 'varsort';

const GRAMS = { g: 1, oz: 28.349523125, lb: 453.59237, kg: 1000 };

class Weight {
  constructor(amount, unit) {
    this.amount = amount;
    this.unit = unit;
  }

  toString() {
    return `${this.amount} ${this.unit}`;
  }
}

const registry = excel.after('number', {
  name: 'weight',
  test: (value) => value instanceof Weight,
  // A `compare` function would sort too, but `key` also gives the kind tuple and byte keys.
  key: ({ amount, unit }) => amount * GRAMS[unit],
});

const values = ['heavy', new Weight(1, 'kg'), null, new Weight(2, 'lb'), 5000, new Weight(12, 'oz')];
for (const value of sort(values, { registry })) console.log(registry.kindOf(value).padEnd(7), String(value));

const { hex } = keyEncoder({ registry });
console.log('1 kg and 1000 g have one key:', hex(new Weight(1, 'kg')) === hex(new Weight(1000, 'g')));
