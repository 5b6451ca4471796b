import { expect, test } from "vitest";
import { chart } from "../../../packages/bench/src/chart.js";
import { open } from "./browser.fixture.js";

const row = (name, peer, ratio) => ({
  job: { name },
  size: 1_000_000,
  times: new Map(Object.entries({ hand: 1, Wend: 2, [peer]: ratio })),
});

const ASCII = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));

test("no label of the performance chart is clipped or garbled, whatever it says and wherever its dot is", async () => {
  const labels = [
    "anywhere(isNumber) in nested orders, map",
    "Map<K, V> & <b>",
    ...[...ASCII, "÷", "—"].map((character) => character.repeat(40)),
  ];
  const page = await open("about:blank");
  for (const label of labels) {
    const drawn = await page.evaluate(
      (svg) => {
        const image = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
        document.body.replaceChildren(image);
        const frame = image.getBoundingClientRect();
        return [...image.querySelectorAll("text")].map((text) => {
          const { left, right, top, bottom } = text.getBoundingClientRect();
          const isClipped = left < frame.left || right > frame.right || top < frame.top || bottom > frame.bottom;
          return { text: text.textContent, isClipped };
        });
      },
      chart([row(label, "fast", 0.01), row("slow", `${label}.`, 1000)]),
    );
    expect(drawn.filter(({ isClipped }) => isClipped)).toEqual([]);
    expect(drawn.map(({ text }) => text)).toEqual(expect.arrayContaining([`${label}, 1,000,000`, `${label}. 1000.0×`]));
  }
});
