import { anywhere, named } from "@wend/focus";
import { rewrite, splice } from "@wend/rewrite";
import { expect, test } from "vitest";

test("the nodes may be chosen by their keys", () => {
  const source = { id: 1, password: "a", sessions: [{ apiToken: "b", at: 2 }, new Map([["token", "c"]])] };
  const secrets = anywhere(named("password", /token$/i));
  expect(rewrite(secrets, source, (secret) => (secret === "a" ? splice() : "***"))).toEqual({
    id: 1,
    sessions: [{ apiToken: "***", at: 2 }, new Map([["token", "***"]])],
  });
});

test("what enter gives for a named value has that name too, and so gets to leave", () => {
  const secrets = anywhere(named("password"));
  const leave = (text) => `${text}!`;
  expect(rewrite(secrets, { password: "a" }, { enter: () => "b", leave })).toEqual({ password: "b!" });
  const enter = (text) => (text === "a" ? splice("b") : undefined);
  expect(rewrite(secrets, { password: "a" }, { enter, leave })).toEqual({ password: "b!" });
});
