// Hands one context to many functions with Reader: each part of an email asks only for what it needs.

import { arrays } from "@wend/array";
import { ask, type Reader, runReader, withReader } from "@wend/control";
import { sequence } from "@wend/core";

interface Recipient {
  readonly name: string;
}

interface Site {
  readonly origin: string;
}

interface Locale {
  readonly locale: string;
}

const greeting: Reader<Recipient, string> = ask(({ name }: Recipient) => `Hello ${name},`);

function link(path: string): Reader<Site, string> {
  return ask(({ origin }: Site) => new URL(path, origin).href);
}

function balance(points: number): Reader<Locale, string> {
  return ask(({ locale }: Locale) => `You have ${points.toLocaleString(locale)} points.`);
}

const email: Reader<Recipient & Locale & Site, string[]> = sequence(arrays, withReader, [
  greeting,
  balance(12_500),
  link("/rewards"),
]);

for (const context of [
  { name: "reader", locale: "en-US", origin: "https://example.com" },
  { name: "Leserin", locale: "de-DE", origin: "https://example.org" },
]) {
  console.log(runReader(email, context).join(" "));
}
