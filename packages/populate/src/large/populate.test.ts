import { lookUp, populate } from "@wend/populate";
import { expect, test } from "vitest";

const echo = (ids) => ids.map((id) => ({ id }));
const user = (loader = echo, options = {}) => ({ user: lookUp("userId", loader, { by: "id", ...options }) });

test("arrays of any depth are passed through", async () => {
  let deep = { userId: 1 };
  for (let i = 0; i < 100_000; i++) deep = [deep];
  let filled = await populate(deep, user());
  while (Array.isArray(filled)) [filled] = filled;
  expect(filled.user).toEqual({ id: 1 });
});
