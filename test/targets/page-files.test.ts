import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { buildPage, outputOf, serve, useChromium } from "../support/pages.ts";
import { CHROMIUM } from "../support/places.ts";
import { workspace } from "../support/workspace.ts";

// Each line of input is a command, and gets a line in answer.
const SOURCE = `import java.io.*;
  import java.nio.file.*;
  public class Notes {
    static Object obey(String[] words) throws IOException {
      Path path = Path.of(words[1]);
      switch (words[0]) {
        case "append": try (Writer out = new FileWriter(words[1], true)) { out.write(words[2]); } return "saved";
        case "move": Files.move(path, Path.of(words[2])); return "moved";
        case "read": return Files.exists(path) ? Files.readString(path) : "absent";
        case "size": return Files.exists(path) ? Files.size(path) : "absent";
        case "many":
          Files.createDirectory(path);
          for (int i = 0; i < 1000; i++) Files.writeString(path.resolve("f" + i), "" + i);
          return "saved";
        case "fill":
          byte[] noise = new byte[Integer.parseInt(words[2])];
          new java.util.Random(1).nextBytes(noise);
          Files.write(path, noise);
          return "saved";
        default: System.exit(0); return null;
      }
    }
    public static void main(String[] args) throws IOException {
      BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
      for (String line; (line = in.readLine()) != null; ) {
        try { System.out.println(obey(line.split(" "))); } catch (IOException e) { System.out.println("IOException: " + e.getMessage()); }
      }
    }
  }`;

describe.runIf(existsSync(CHROMIUM))("a page's files (needs Chromium)", { timeout: 90_000 }, () => {
  const newVisitor = useChromium();
  let folder: string;

  async function start() {
    folder ??= buildPage(SOURCE, { targetOptions: { library: "referenced" } });
    const url = `${(await serve(folder)).url}Notes/Applet/Notes.html`;
    return { url, ...(await newVisitor()) };
  }

  async function ask(page, command) {
    const answers = async () =>
      (await page.locator("#output .stdout").allTextContents()).join("").split("\n").slice(0, -1);
    const { length } = await answers();
    await page.locator("#line").fill(command);
    await page.keyboard.press("Enter");
    await expect.poll(async () => (await answers()).length, { timeout: 60_000, interval: 5 }).toBeGreaterThan(length);
    return (await answers()).at(-1);
  }

  const names = (page) => expect.poll(() => page.locator("#file-list li > :first-child").allTextContents());

  test("what was closed or moved is there after a reload at once, even with no time to leave the page", async () => {
    const { url, context, open } = await start();
    await context.addInitScript(() => addEventListener("pagehide", (event) => event.stopImmediatePropagation()));
    const page = await open(url);
    for (const command of ["append a 1", "append a 2", "move a b"]) {
      await ask(page, command);
      await page.reload();
    }
    expect([await ask(page, "read a"), await ask(page, "read b")]).toEqual(["absent", "12"]);
  });

  test("a second tab waits and says why, and then has what the first one saved", async () => {
    const { url, open } = await start();
    const first = await open(url);
    await ask(first, "append a 1");
    const [second, third] = [await open(url), await open(url)];
    await expect.poll(() => second.getByRole("alert").textContent()).toContain("already running in another tab");
    await third.getByRole("button", { name: "Run here without the files" }).click();
    expect([await ask(third, "read a"), await ask(third, "append a 3")]).toEqual(["absent", "saved"]);
    await ask(first, "append a 2");
    await first.locator("#line").fill("exit now\n");
    expect([await ask(second, "append a 4"), await ask(second, "read a")]).toEqual(["saved", "124"]);
  });

  test("with the quota full, the program and the visitor are told, and the file is kept once there is room", async () => {
    const { url, context, open } = await start();
    const page = await context.newPage();
    const browser = await context.newCDPSession(page);
    const limit = (quotaSize) =>
      browser.send("Storage.overrideQuotaForOrigin", { origin: new URL(url).origin, quotaSize });
    await limit(4_000_000);
    await page.goto(url);
    expect(await ask(page, "fill big 9000000")).toContain("No space left on device");
    expect(await ask(page, "append small 1")).toBe("saved");
    await page.locator("#line").fill("exit now\n");
    await page.getByText("The program has ended.").waitFor();
    expect(await page.getByRole("alert").textContent()).toMatch(/^Not saved: "big". The browser's storage is full/);
    await limit(100_000_000);
    await page.getByRole("alert").waitFor({ state: "hidden", timeout: 60_000 });
    const later = await open(url);
    expect([await ask(later, "size big"), await ask(later, "read small")]).toEqual(["9000000", "1"]);
  });

  test("where storage is refused, the same is said", async () => {
    const { url, context, open } = await start();
    await context.addInitScript(() => {
      IDBFactory.prototype.open = () => {
        throw new DOMException("No", "SecurityError");
      };
    });
    const page = await open(url);
    expect([await ask(page, "append /tmp/a 1"), await page.locator("#notices").textContent()]).toEqual(["saved", ""]);
    expect(await ask(page, "append a 1")).toMatch(/^IOException/);
    expect(await page.getByRole("alert").textContent()).toMatch(/^Not saved: "a". This browser does not let/);
  });

  test("files that the first release stored open", async () => {
    const { url, open } = await start();
    const page = await open(url.replace("Notes.html", "Notes.vm.js"));
    // As release 20bda19 wrote them.
    await page.evaluate(async () => {
      const opening = indexedDB.open("evemaker:/Notes/Applet/Notes.classes.js");
      opening.onupgradeneeded = () => {
        const store = opening.result.createObjectStore("files");
        const node = {
          modified: 5,
          created: 5,
          isDirectory: true,
          permissions: 0o755,
          size: 0,
          bytes: new Uint8Array(0),
        };
        store.put(node, "/home/old");
        store.put(
          { ...node, isDirectory: false, permissions: 0o644, size: 2, bytes: Uint8Array.of(104, 105) },
          "/home/old/a",
        );
      };
      await new Promise((resolve) => (opening.onsuccess = resolve));
    });
    await page.goto(url);
    expect([await ask(page, "append old/a !"), await ask(page, "read old/a")]).toEqual(["saved", "hi!"]);
  });

  test("the panel shows every file of a folder, and deletes only after asking", async () => {
    const { url, open } = await start();
    const page = await open(url);
    for (const command of ["many d", "append a 1", "append b 2"]) await ask(page, command);
    await page.reload();
    await page.locator("summary").click();
    await names(page).toEqual(["d/", "a", "b"]);
    await page.getByRole("button", { name: "Delete a" }).dblclick();
    await page.getByRole("button", { name: "Keep" }).click();
    await names(page).toEqual(["d/", "a", "b"]);
    await page.getByRole("button", { name: "d/" }).click();
    await page.getByRole("button", { name: "Show more (500)" }).click();
    await names(page).toEqual(Array.from({ length: 1000 }, (_, at) => `f${at}`));
    await page.getByRole("button", { name: "home/" }).click();
    await page.getByRole("button", { name: "Delete d" }).click();
    expect(await page.getByRole("alertdialog").textContent()).toContain('Delete "d" and the 1000 items in it?');
    await page.getByRole("button", { name: "Yes, delete" }).click();
    await names(page).toEqual(["a", "b"]);
  });

  test("files and folders are added by choosing and by dropping, and replace nothing unasked", async () => {
    const { url, context, open } = await start();
    const page = await open(url);
    await ask(page, "append a old");
    const disk = workspace({ a: "new", "chosen/x/y": "deep", "dropped/z": "also" });
    for (const [choice, content] of [
      ["Skip", "old"],
      ["Replace", "new"],
    ]) {
      await page.locator("#add-files").setInputFiles(join(disk, "a"));
      await page.getByRole("button", { name: choice }).click();
      await expect.poll(() => ask(page, "read a")).toBe(content);
    }
    await page.locator("#add-folder").setInputFiles(join(disk, "chosen"));
    const { x, y } = await page.locator("summary").boundingBox();
    const browser = await context.newCDPSession(page);
    const data = { items: [], files: [join(disk, "dropped")], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await browser.send("Input.dispatchDragEvent", { type, x: x + 9, y: y + 9, data });
    await names(page).toEqual(["chosen/", "dropped/", "a"]);
    await expect
      .poll(async () => [await ask(page, "read chosen/x/y"), await ask(page, "read dropped/z")])
      .toEqual(["deep", "also"]);
  });

  test("pasted lines all reach the program", async () => {
    const { url, open } = await start();
    const page = await open(url);
    await page.locator("#line").click();
    await page.keyboard.insertText("append a 1\nappend a 2\nread a\n");
    await outputOf(page).toMatch(/saved\nsaved\n12\n$/);
  });
});
