import { expect, test } from "vitest";
import { compileWithEve, drive } from "../support/screen.ts";

test("a key counts as down between its press and its release", async () => {
  const { lines } = await drive(compileWithEve("test/ui/programs/HeldKeys.java"), "HeldKeys", 'wait "Ready"; key a');
  expect(lines).toEqual(["8001 0", "0 0"]);
});
