import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { buildPage, outputOf, serve, useChromium } from "../support/pages.ts";
import { CHROMIUM } from "../support/places.ts";
import { buildWell } from "../support/targets.ts";
import { evemaker, runsSlowTests, writeFiles } from "../support/workspace.ts";
import { JUKEBOX_TITLE, jukeboxSite, sourceOf } from "./programs.ts";

const PATIENTLY = { timeout: 30_000 };

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

describe.skipIf(!existsSync(CHROMIUM))("in a page (needs Chromium)", () => {
  const newVisitor = useChromium();

  test("a Swing form is small and sharp, takes keys and touch, and keeps what its file chooser saves", async () => {
    const folder = buildPage(sourceOf("Orders"));
    const home = join(folder, "Orders/Applet");
    const sizes = readdirSync(home).map((name) => gzipSync(readFileSync(join(home, name))).length);
    expect(sizes.reduce((a, b) => a + b)).toBeLessThan(6_000_000);
    const { open } = await newVisitor({ deviceScaleFactor: 2, hasTouch: true });
    const page = await open(`${(await serve(folder)).url}Orders/Applet/Orders.html`);
    const form = page.getByRole("group", { name: "Orders" });
    const notes = form.getByRole("textbox").last();
    await form.getByRole("textbox", { name: "Customer" }).waitFor();
    // A picture that was only enlarged would have the same colour in each pair of pixels.
    const unlikePairs = await form
      .locator("canvas")
      .first()
      .evaluate((canvas) => {
        const pixels = new Int32Array(canvas.getContext("2d").getImageData(0, 0, 960, 120).data.buffer);
        return pixels.filter((pixel, at) => at % 2 === 1 && pixel !== pixels[at - 1]).length;
      });
    expect(unlikePairs).toBeGreaterThan(500);
    await page.touchscreen.tap(...(await middleOf(notes)));
    expect(await page.getByLabel("Keyboard input").getAttribute("inputmode")).toBe("text");
    for (const key of ["é", "Tab", "Control+a", "Control+x", "Control+v", "Control+v"]) {
      await (key === "é" ? page.keyboard.insertText(key) : page.keyboard.press(key));
      await page.waitForTimeout(200);
    }
    await page.keyboard.press("Control+s");
    await page.getByRole("textbox", { name: "File Name" }).waitFor();
    await page.keyboard.type("notes.txt\n");
    await expect.poll(() => form.textContent(), PATIENTLY).toContain("Saved notes.txt");
    await page.keyboard.press("Control+q");
    await page.getByText("The program has ended.").waitFor();
    await page.reload();
    await outputOf(page).toContain("kept 6");
  }, 90_000);

  test.runIf(runsSlowTests)(
    "an applet plays within another page, with its picture and its sound",
    async () => {
      const folder = jukeboxSite();
      evemaker(folder, ["init", "site/index.html"]);
      buildWell(folder, "-t", "applet");
      writeFiles(folder, {
        "host.html":
          '<meta charset=utf-8><p>Before<script src="Jukebox/Applet/Jukebox.vm.js"></script><eve-program></eve-program>',
      });
      const { context, open } = await newVisitor();
      await context.addInitScript(() => {
        const { start } = AudioBufferSourceNode.prototype;
        globalThis.heard = [];
        AudioBufferSourceNode.prototype.start = function (...args) {
          heard.push(...this.buffer.getChannelData(0));
          start.apply(this, args);
        };
      });
      const page = await open(`${(await serve(folder)).url}host.html`);
      await outputOf(page).toContain(`init 200x120 First song\nstart ${JUKEBOX_TITLE} null\n`);
      const pixel = (canvas) => [...canvas.getContext("2d").getImageData(20, 50, 1, 1).data];
      await expect
        .poll(() => page.locator(".eve-window > canvas").evaluate(pixel), PATIENTLY)
        .toEqual([255, 0, 0, 255]);
      await page.mouse.click(...(await middleOf(page.getByRole("button", { name: "Play" }))));
      await expect.poll(() => page.evaluate(() => heard.length), PATIENTLY).toBe(4000);
      // G.711 gives 15996 for the μ-law byte 0x90.
      expect(await page.evaluate(() => Math.max(...heard) * 32768)).toBe(15996);
    },
    90_000,
  );

  test.runIf(runsSlowTests)(
    "a finger scrolls a list, and a trimmed page has Motif and the synthesizer",
    async () => {
      const folder = buildPage(`import javax.sound.midi.*; import javax.swing.*;
      public class Rows { public static void main(String[] args) throws Exception {
        UIManager.setLookAndFeel(UIManager.getInstalledLookAndFeels()[2].getClassName());
        JScrollPane pane = new JScrollPane(new JList<>(java.util.stream.IntStream.range(0, 99).boxed().toArray()));
        pane.getVerticalScrollBar().addAdjustmentListener(e -> { if (e.getValue() > 0) System.out.println("scrolled"); });
        JFrame frame = new JFrame(); frame.add(pane); frame.setSize(200, 300); frame.setVisible(true);
        System.out.println(UIManager.getLookAndFeel().getName() + " " + MidiSystem.getSynthesizer().getDeviceInfo());
      } }`);
      const { context, open } = await newVisitor({ hasTouch: true });
      const page = await open(`${(await serve(folder)).url}Rows/Applet/Rows.html`);
      await page.getByRole("listbox").waitFor();
      const session = await context.newCDPSession(page);
      for (const [type, y] of [["touchStart", 280], ["touchMove", 200], ["touchMove", 120], ["touchEnd"]])
        await session.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x: 80, y }] : [] });
      await outputOf(page).toContain("CDE/Motif Gervill\n");
      await outputOf(page).toContain("scrolled");
    },
    90_000,
  );
});
