import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { buildPage, outputOf, serve, useChromium } from "../support/pages.ts";
import { CHROMIUM, screenshotPath } from "../support/places.ts";
import { repository } from "../support/workspace.ts";

const SOURCE = readFileSync(join(repository, "test/fixtures/Order.java"), "utf8");
const PHONE = { viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true };

describe.runIf(existsSync(CHROMIUM))("a form in a page (needs Chromium)", { timeout: 120_000 }, () => {
  const newVisitor = useChromium();
  const folders = {};

  async function start(options = {}, { display = "frames", query = "" } = {}) {
    folders[display] ??= buildPage(SOURCE, { applet: { display } });
    const { context, open } = await newVisitor(options);
    const page = await open(`${(await serve(folders[display])).url}Order/Applet/Order.html${query}`);
    await page.getByRole("textbox", { name: "Customer:" }).waitFor({ timeout: 60_000 });
    const middleOf = async (role, name) => {
      const { x, y, width, height } = await page.getByRole(role, { name, exact: true }).boundingBox();
      return [x + width / 2, y + height / 2];
    };
    const browser = await context.newCDPSession(page);
    const swipe = async ([x, y], distance) => {
      const touch = (type, down) =>
        browser.send("Input.dispatchTouchEvent", { type, touchPoints: down === undefined ? [] : [{ x, y: y + down }] });
      await touch("touchStart", 0);
      for (let step = 1; step <= 5; step++) await touch("touchMove", (distance * step) / 5);
      await touch("touchEnd");
    };
    const tap = async (role, name) => page.touchscreen.tap(...(await middleOf(role, name)));
    return { page, browser, middleOf, swipe, tap };
  }

  const isInSight = (page, selector) =>
    expect.poll(async () => {
      const { x, y, width, height } = await page.locator(selector).boundingBox();
      const { y: dockTop } = await page.locator("#dock").boundingBox();
      return x >= 0 && y >= 0 && x + width <= page.viewportSize().width && y + height <= dockTop + 1;
    });

  test("on a phone, a tap brings the keyboard, composed text shows and is kept, and a swipe scrolls", async () => {
    const { page, browser, middleOf, swipe, tap } = await start(PHONE);
    const keyboard = () =>
      page.evaluate(() => `${document.activeElement.inputMode} ${getComputedStyle(document.activeElement).opacity}`);
    await tap("textbox", "Customer:");
    expect(await keyboard()).toBe("text 0");
    await browser.send("Input.imeSetComposition", { text: "Zoë", selectionStart: 3, selectionEnd: 3 });
    expect(await keyboard()).toBe("text 1");
    await page.screenshot({ path: screenshotPath("page-phone") });
    await tap("button", "Send");
    await outputOf(page).toMatch(/^sent Zoë scrolled false row (-\d+)\n$/);
    expect(await keyboard()).toBe("none 0");
    await swipe(await middleOf("grid"), -90);
    await tap("button", "Send");
    await outputOf(page).toMatch(/row (-\d+)\nsent Zoë scrolled true row \1\n$/);
  });

  test("a frame fits a phone", async () => {
    const { page } = await start(PHONE, { display: "frame" });
    await isInSight(page, "#frame").toBe(true);
    await page.setViewportSize({ width: 720, height: 390 });
    await isInSight(page, "#frame").toBe(true);
  });

  test("a tall form scrolls to its end, and stays in sight when the page narrows", async () => {
    const { page, middleOf } = await start({ viewport: { width: 1400, height: 600 } }, { query: "?arg=30" });
    await page.mouse.move(...(await middleOf("textbox", "Customer:")));
    await page.mouse.wheel(0, 2000);
    await page.getByRole("button", { name: "Send" }).waitFor();
    await page.screenshot({ path: screenshotPath("page-tall-form") });
    await page.mouse.click(...(await middleOf("button", "Send")));
    await outputOf(page).toContain("sent");
    await page.setViewportSize({ width: 390, height: 500 });
    await isInSight(page, ".eve-window").toBe(true);
  });

  test("controls have roles and names, Tab leaves at the end, and the browser keeps its keys", async () => {
    const { page, browser, middleOf } = await start({ permissions: ["clipboard-read", "clipboard-write"] });
    await page.mouse.click(...(await middleOf("textbox", "Customer:")));
    await page.evaluate(() =>
      addEventListener("keydown", (event) => {
        if (!event.defaultPrevented) window.kept = (window.kept ?? "") + event.key;
      }),
    );
    for (const key of ["a", "Control+f", "Control+l", "Control+=", "Control+-"]) await page.keyboard.press(key);
    expect((await page.evaluate(() => window.kept)).replaceAll("Control", "")).toBe("fl=-");
    // As Option and L on a German Mac.
    await browser.send("Input.dispatchKeyEvent", { type: "keyDown", key: "@", code: "KeyL", text: "@", modifiers: 1 });
    await page.keyboard.press("Tab");
    await page.keyboard.press("Space");
    await expect
      .poll(() => page.getByRole("dialog").ariaSnapshot())
      .toMatch(
        /dialog "Order".*textbox "Customer:".*checkbox "Gift" \[checked\].*grid.*button "Paste".*button "Send"/s,
      );
    expect(await page.getByRole("textbox", { name: "Customer:" }).textContent()).toBe("a@");
    expect(await page.locator("#status").isVisible()).toBe(false);
    const hasLeft = () => page.evaluate(() => document.activeElement.tagName !== "TEXTAREA");
    const presses = [];
    for (let count = 0; count < 4; count++) presses.push(await page.keyboard.press("Tab").then(hasLeft));
    expect(presses).toEqual([false, false, false, true]);
    await page.evaluate(() => navigator.clipboard.writeText("from outside"));
    await page.mouse.click(...(await middleOf("button", "Paste")));
    await outputOf(page).toBe("pasted from outside\n");
    // As a screen reader presses it.
    await page.getByRole("button", { name: "Send" }).dispatchEvent("click");
    await outputOf(page).toContain("sent a@");
  });
});

describe.runIf(existsSync(CHROMIUM))("<eve-program> (needs Chromium)", { timeout: 120_000 }, () => {
  const newVisitor = useChromium();
  const COPIER = `import java.nio.file.*;
    public class Copier {
      public static void main(String[] args) throws Exception {
        Files.writeString(Path.of(args[1]), Files.readString(Path.of(args[0])) + new java.util.Scanner(System.in).nextLine());
        System.out.print("copied");
        System.exit(7);
      }
    }`;
  const HOST = `<!doctype html><title>Host</title><input autofocus><div id="screen">The host's own</div>
    <script src="Copier/Applet/Copier.vm.js"></script>
    <eve-program name="Order"></eve-program><eve-program name="Copier" args='in/a "b c"' manual></eve-program>
    <script src="Order/Applet/Order.vm.js" defer></script>${"<p>More</p>".repeat(100)}`;
  let folder: string;

  async function site(policy) {
    folder ??= buildPage(COPIER, { targetOptions: { library: "referenced" } }, buildPage(SOURCE));
    writeFileSync(join(folder, "host.html"), HOST);
    writeFileSync(
      join(folder, "framing.html"),
      `<!doctype html>${"<p>Above</p>".repeat(100)}<iframe src="Copier/Applet/Copier.html?arg=x&arg=y"></iframe>`,
    );
    const { url } = await serve(folder, { headers: policy ? { "content-security-policy": policy } : {} });
    const { open } = await newVisitor();
    return (name) => open(url + name);
  }

  test("two programs share a page, with no eval or inline code, and leave its focus and wheel alone", async () => {
    const page = await (await site("default-src 'self'"))("host.html");
    const send = page.getByRole("button", { name: "Send" }).first();
    await page.getByRole("textbox", { name: "Customer:" }).waitFor({ timeout: 60_000 });
    const outcome = await page.evaluate(async () => {
      const program = document.querySelector("eve-program[name=Copier]");
      const events = [];
      for (const type of ["output", "exit"]) program.addEventListener(type, ({ detail }) => events.push(detail));
      await program.writeFile("in/a", "grüß ");
      program.sendInput("dich\n");
      const status = await program.start();
      return {
        status,
        events,
        names: await program.listFiles(),
        text: new TextDecoder().decode(await program.readFile("b c")),
      };
    });
    expect(outcome).toEqual({
      status: 7,
      events: [{ stream: "stdout", text: "copied" }, { status: 7 }],
      names: ["b c", "in"],
      text: "grüß dich",
    });
    expect(await page.evaluate(() => document.activeElement.tagName)).toBe("INPUT");
    await page.screenshot({ path: screenshotPath("page-embedded") });
    const { x, y } = await send.boundingBox();
    await page.mouse.click(x + 5, y + 5);
    await page.getByText("sent  scrolled false").waitFor();
    await page.locator("input").first().focus();
    await page.mouse.wheel(0, 200);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    const stopped = page.evaluate(() => {
      const program = document.querySelector("eve-program");
      program.remove();
      return program.start();
    });
    expect(await stopped).toBe(143);
  });

  test("in a frame, a program that waits for input does not scroll its host", async () => {
    const open = await site();
    const first = await open("host.html");
    await first.evaluate(() => document.querySelector("eve-program[name=Copier]").writeFile("x", ""));
    await first.close();
    const page = await open("framing.html");
    await page.frameLocator("iframe").locator("#line").waitFor();
    expect(await page.evaluate(() => [scrollY, document.activeElement.tagName])).toEqual([0, "BODY"]);
  });

  test("the page itself runs under the strictest policy", async () => {
    const page = await (await site("default-src 'self'"))("Order/Applet/Order.html");
    await page.getByRole("textbox", { name: "Customer:" }).waitFor({ timeout: 60_000 });
    await page.keyboard.type("Ada");
    await page.getByRole("button", { name: "Send" }).first().dispatchEvent("click");
    await outputOf(page).toMatch(/^sent Ada /);
  });
});
