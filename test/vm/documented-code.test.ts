import { expect, test } from "vitest";
import { codeBlocks } from "../support/documents.ts";
import { bin, javac, tool, workspace } from "../support/workspace.ts";

const MAIN = "class Main { public static void main(String[] a) throws Exception { new Clock().run(new int[] {1}); } }";
const PRINT_GENERATED = `const original = eval;
globalThis.eval = (source) => {
  if (source.includes("_Clock_run")) console.log(JSON.stringify(source));
  return original(source);
};`;
const REFERRED = /\b(k\d+|mode|scheduler|saveFrame|method|faults|sleepEntry|raise)\b/g;

const bare = (code) =>
  code
    .replace(/\/\/.*/g, "")
    .replace(REFERRED, "k")
    .replace(/\s/g, "");

test("docs/vm.md shows the JavaScript that the compiler writes", () => {
  const blocks = codeBlocks("docs/vm.md");
  const classes = javac({ "Clock.java": blocks.find(({ language }) => language === "java").text, "Main.java": MAIN });
  const words = ["-r", "./print.cjs", bin, "run", "-Devemaker.compileAfter=0", "-cp", classes, "Main"];
  const printed = tool(workspace({ "print.cjs": PRINT_GENERATED }), process.execPath, ...words);
  const generated = printed.trim().split("\n").map(JSON.parse).map(bare);
  const shown = blocks.filter(({ language }) => language === "js").map(({ text }) => bare(text));
  expect(generated).toEqual(shown.map((code) => expect.stringContaining(code)));
});
