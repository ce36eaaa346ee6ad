import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { canGoOffline, WITH_LOOPBACK_ONLY } from "../support/applications.ts";
import { buildPage } from "../support/pages.ts";
import { environment, executeAsync } from "../support/targets.ts";
import { hasTool, javac, repository, runsSlowTests, tool, workspace } from "../support/workspace.ts";

const CALLERS = `import java.lang.invoke.MethodHandles;
  import java.nio.file.*;
  public class Callers {
    static class Inner {
      private static int secret() { return 1; }
      static Class<?> looker() { return MethodHandles.lookup().lookupClass(); }
      static Object call() throws Exception { return Inner.class.getDeclaredMethod("secret").invoke(null); }
      static String trace() { return names(new Throwable()); }
      static int length(int[] array) { return array.length; }
    }
    static String names(Throwable thrown) { return thrown.getStackTrace()[0].getMethodName() + thrown.getStackTrace()[1].getMethodName(); }
    public static void main(String[] args) throws Exception {
      java.util.Set<Object> seen = new java.util.LinkedHashSet<>();
      for (int i = 0; i < 500; i++) {
        seen.add(Inner.looker());
        seen.add(Inner.call());
        seen.add(Inner.trace());
        try { Inner.length(null); } catch (NullPointerException e) { seen.add(names(e)); }
      }
      Files.writeString(Path.of("kept"), seen + " " + Long.MAX_VALUE / 7 + String.format(java.util.Locale.GERMANY, " %,.2f", 1234.5));
      System.out.print(Files.readString(Path.of("kept")));
    }
  }`;

/** Runs in the page. It uses the form as a screen reader would, then loads the page again to look for the file. */
async function visitor() {
  const [callers, order] = document.querySelectorAll("eve-program");
  const post = (result) => fetch("result", { method: "POST", body: JSON.stringify(result) });
  if (sessionStorage.result)
    return post({
      ...JSON.parse(sessionStorage.result),
      kept: new TextDecoder().decode(await callers.readFile("kept")),
    });
  const result = { printed: "", form: "" };
  callers.addEventListener("output", ({ detail }) => (result.printed += detail.text));
  order.addEventListener("output", ({ detail }) => (result.form += detail.text));
  order.start().then(() => post(result));
  result.status = await callers.start();
  const until = async (find) => find() || new Promise((resolve) => setTimeout(resolve, 50)).then(() => until(find));
  const find = (selector) => order.shadowRoot.querySelector(selector);
  (await until(() => find('[aria-label="Customer:"]'))).click();
  for (const key of "Zoë") find("#screen textarea").dispatchEvent(new KeyboardEvent("keydown", { key }));
  find('[aria-label="Send"]').click();
  await until(() => result.form);
  const canvas = find("#screen .eve-window > canvas");
  result.isDrawn =
    new Set(new Int32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer)).size >
    20;
  sessionStorage.result = JSON.stringify(result);
  location.reload();
}

const webKit = (existsSync("/usr/lib") ? readdirSync("/usr/lib") : [])
  .map((name) => `/usr/lib/${name}/webkit2gtk-4.1/MiniBrowser`)
  .find(existsSync);
let folder: string;

for (const [name, isThere, browser] of [
  ["firefox-esr", hasTool("firefox-esr"), (home) => ["firefox-esr", "--headless", "--no-remote", "--profile", home]],
  ["webkit2gtk-driver", webKit && hasTool("Xvfb"), () => ["xvfb-run", "-a", webKit]],
]) {
  test.runIf(isThere && canGoOffline).each(["'self' 'unsafe-eval'", ...(runsSlowTests ? ["'self'"] : [])])(
    `a console program and a form work under default-src %s (needs unshare and ${name})`,
    { timeout: 200_000 },
    async (sources) => {
      folder ??= buildPage(CALLERS, {}, buildPage(readFileSync(join(repository, "test/fixtures/Order.java"), "utf8")));
      const elements = ["Callers", "Order"].map(
        (each) =>
          `<script src="${each}/Applet/${each}.vm.js"></script><eve-program name="${each}" manual></eve-program>`,
      );
      const policy = `<meta http-equiv="Content-Security-Policy" content="default-src ${sources}">`;
      writeFileSync(join(folder, "visitor.js"), `(${visitor})()`);
      writeFileSync(
        join(folder, "page.html"),
        `<!doctype html><meta charset="utf-8">${policy}${elements.join("")}<script src="visitor.js"></script>`,
      );
      const home = workspace();
      const words = [
        process.execPath,
        join(repository, "test/support/in-browser.js"),
        folder,
        "page.html",
        ...browser(home),
      ];
      const { stdout } = await executeAsync(folder, [...WITH_LOOPBACK_ONLY, ...words], {
        ...environment,
        HOME: home,
        LANG: "C",
        LC_ALL: "C",
      });
      const printed = tool(workspace(), "java", "-cp", javac({ "Callers.java": CALLERS }), "Callers");
      expect(JSON.parse(stdout)).toEqual({
        status: 0,
        printed,
        kept: printed,
        form: expect.stringMatching(/^sent Zoë /),
        isDrawn: true,
      });
    },
  );
}
