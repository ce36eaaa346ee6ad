import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { onJava, onOurVm } from "../support/java.ts";
import { compileWithEve } from "../support/screen.ts";
import { repository, workspace } from "../support/workspace.ts";

test("what the original cannot do on Java works on both VMs", { timeout: 60_000 }, async () => {
  const classes = compileWithEve("test/classlib/Beyond.java");
  const onBoth = [
    onOurVm(workspace(), classes, "Beyond"),
    onJava(workspace(), join(repository, "dist/eve.jar") + delimiter + classes, "Beyond"),
  ];
  for (const { stdout, stderr } of await Promise.all(onBoth)) expect(stdout, stderr).toBe("done\n");
});
