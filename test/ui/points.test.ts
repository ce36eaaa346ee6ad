import { expect, test } from "vitest";
import { onOurVm } from "../support/java.ts";
import { compileWithEve } from "../support/screen.ts";
import { execute } from "../support/targets.ts";
import { hasTool, tool, workspace } from "../support/workspace.ts";

test.runIf(hasTool("pdftoppm"))("Poppler reads the page that an image shows (needs poppler-utils)", async () => {
  const folder = workspace();
  const { stdout, stderr } = await onOurVm(folder, compileWithEve("examples/ui/Invoice.java"), "Invoice");
  // The pie, the picture and the table's header.
  expect(stdout, stderr).toBe("FF0000\n0000FF\nC8DCFF\n");
  const text = execute(folder, ["pdftotext", "-layout", "invoice.pdf", "-"]);
  expect(text.stderr).toBe("");
  expect(text.stdout).toMatch(/^Invoice \(no\. 7\) for Zoë\s+Item +Price\s+Compass +12\.50 €/);
  tool(folder, "pdftoppm", "-r", "72", "-png", "-singlefile", "invoice.pdf", "page");
  expect(
    tool(folder, "convert", "-format", "%[hex:p{40,110}]\n%[hex:p{160,110}]\n%[hex:p{270,55}]\n", "page.png", "info:"),
  ).toBe(stdout);
});
