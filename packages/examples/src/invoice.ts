// Totals an invoice with a Money monoid, which keeps each currency apart and counts in whole cents.

import { arrays } from "@wend/array";
import { foldMap, nest } from "@wend/core";
import type { Monoid } from "@wend/kernel";
import { records } from "@wend/record";

type Money = ReadonlyMap<string, bigint>;

const money: Monoid<Money> = {
  empty: new Map(),
  combine(a: Money, b: Money): Money {
    const total = new Map(a);
    for (const [currency, cents] of b) total.set(currency, (total.get(currency) ?? 0n) + cents);
    return total;
  },
};

interface Line {
  readonly currency: string;
  readonly cents: bigint;
  readonly quantity: bigint;
}

function cost({ currency, cents, quantity }: Line): Money {
  return new Map([[currency, cents * quantity]]);
}

function format(amount: Money): string {
  return (
    [...amount].map(([currency, cents]) => `${(Number(cents) / 100).toFixed(2)} ${currency}`).join(" + ") || "nothing"
  );
}

const invoice: Record<string, Line[]> = {
  hosting: [
    { currency: "EUR", cents: 1999n, quantity: 3n },
    { currency: "USD", cents: 10n, quantity: 3n },
  ],
  support: [{ currency: "EUR", cents: 8000n, quantity: 2n }],
  training: [],
};

for (const [section, lines] of Object.entries(invoice))
  console.log(`${section}: ${format(foldMap(arrays, money, lines, cost))}`);
console.log(`total: ${format(foldMap(nest(records, arrays), money, invoice, cost))}`);
