import { expect, test } from "vitest";
import { compileWithEve, drive } from "../support/screen.ts";

test("a form makes room for a frame inside it when that is shown", async () => {
  const steps = 'wait "More"; texts; click "More"; wait "Details"; texts; click "More"; texts';
  const { screens } = await drive(compileWithEve("test/ui/programs/HiddenFrame.java"), "HiddenFrame", steps);
  expect(screens).toEqual([["More"], ["Details", "More"], ["More"]]);
});
