import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { buildWell, execute, nativeProject } from "../support/targets.ts";
import { codesOf, filesUnder, hasTool, javac, repository, workspace } from "../support/workspace.ts";

function projectCalling(statement) {
  const source = `public class A { public static void main(String[] a) throws Exception { ${statement} } }`;
  const classes = javac({ "A.java": source }, "-cp", join(repository, "dist/eve.jar"));
  return workspace({ "evemaker.json": { name: "A", startingClass: "A", sources: [{ path: classes }] } });
}

test.runIf(hasTool("g++"))("only a program that can load a native library carries koffi (needs g++)", () => {
  const plain = projectCalling('new java.util.Properties().load(System.in); eve.sys.Convert.toInt("1");');
  expect(codesOf(buildWell(plain, "-t", "node", "-t", "linux"))).toEqual([]);
  const native = nativeProject("g++", "A/Linux/libtwice.so");
  expect(codesOf(buildWell(native, "-t", "node", "-t", "linux"))).toEqual(["node-needs-packages"]);
  expect(execute(native, ["A/Linux/A"])).toEqual({ status: 0, stdout: "42", stderr: "" });
  const { dependencies } = JSON.parse(readFileSync(join(native, "A/Node/package.json"), "utf8"));
  expect(Object.keys(dependencies)).toEqual(["koffi"]);
  const added = statSync(join(native, "A/Linux/A")).size - statSync(join(plain, "A/Linux/A")).size;
  expect(added).toBeGreaterThan(100_000);
  expect(added).toBeLessThan(5_000_000);
});

// The launcher's own loader, on a VM's payload, in a folder where no package is installed.
test("carried packages are unpacked once and work", async () => {
  const folder = workspace();
  const made = execute(folder, [process.execPath, join(repository, "bin/evemaker.js"), "vm", "make", "-o", "vm"]);
  expect(made.stderr).toBe("");
  const contents = `
    import { readFileSync } from "node:fs";
    import { loadAddon } from "./src/host/node/addons.ts";
    import { useCarriedAddons } from "./stubs/node/carried-addons.ts";
    import { payloadOf } from "./stubs/node/payload-file.ts";
    useCarriedAddons(payloadOf(readFileSync("vm"), "vm"));
    const context = loadAddon("@napi-rs/canvas").createCanvas(1, 1).getContext("2d");
    context.fillStyle = "#010203";
    context.fillRect(0, 0, 1, 1);
    console.log(loadAddon("koffi").load("libc.so.6").func("int abs(int)")(-5), ...context.getImageData(0, 0, 1, 1).data);`;
  const stdin = { contents, resolveDir: repository };
  await build({ stdin, bundle: true, platform: "node", logLevel: "error", outfile: join(folder, "use.cjs") });
  const cache = workspace();
  const runWith = (EVEMAKER_CACHE) => execute(folder, [process.execPath, "use.cjs"], { env: { EVEMAKER_CACHE } });
  const written = () => filesUnder(cache).map((name) => statSync(join(cache, name)).mtimeMs);
  const expected = { status: 0, stdout: "5 1 2 3 255\n", stderr: "" };
  expect(runWith(cache)).toEqual(expected);
  const first = written();
  expect(runWith(cache)).toEqual(expected);
  expect(written()).toEqual(first);
  expect(filesUnder(cache).filter((name) => /LICENSE/.test(name))).toHaveLength(2);
  // A cache that cannot be made is no obstacle.
  expect(runWith(join(folder, "vm/cache"))).toEqual(expected);
});
