import { expect, onTestFinished, test } from "vitest";
import { compileWithEve } from "../support/screen.ts";
import { execute, windowsNode } from "../support/targets.ts";
import { winePrefix } from "../support/wine.ts";
import { bin, hasTool, workspace } from "../support/workspace.ts";

test.runIf(windowsNode && hasTool("wine"))(
  "Registry reaches Windows's registry (needs wine and WINDOWS_TOOLS)",
  () => {
    const { env, start, stop } = winePrefix("wine-registry");
    onTestFinished(stop);
    start();
    const folder = workspace();
    const wine = (...words) => execute(folder, ["wine", ...words], { env }).stdout.replaceAll("\r", "");
    const program = [windowsNode, bin, "run", "-cp", compileWithEve("test/fixtures/WindowsKeys.java"), "WindowsKeys"];
    expect(wine(...program).split("\n")).toEqual([
      "true",
      "true -2 true",
      "C:\\windows\\x [b]",
      '"C:\\a b\\c.exe" "my file.evetest" false',
      "C:\\windows\\Fonts",
      "true",
      "null",
      "",
    ]);
    expect(wine("reg", "query", "HKCU\\Software\\evemaker test ü", "/v", "number")).toMatch(/REG_DWORD\s+0xfffffffe/);
    expect(wine(...program, "delete")).toBe("true 3 true false\n");
  },
  180_000,
);
