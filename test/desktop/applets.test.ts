import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { appletsIn } from "../../src/build/layouts/applet-tag.ts";
import { initProject, loadProject } from "../../src/index.ts";
import { drive } from "../support/screen.ts";
import { evemaker, hasTool, javac, runsSlowTests, tool, workspace } from "../support/workspace.ts";
import { compiled, JUKEBOX_TITLE, jukeboxSite } from "./programs.ts";

test.skipIf(!hasTool("convert"))("init takes an applet from its page, and it plays (needs ImageMagick)", async () => {
  const folder = jukeboxSite();
  expect(evemaker(folder, ["init", "site/index.html"]).status).toBe(0);
  const steps = 'wait "Cover of 50"; click "Play"; click 150,90; close';
  expect(evemaker(folder, ["run", "--input", steps, "evemaker.json"])).toMatchObject({
    status: 0,
    stderr: "",
    stdout: `init 200x120 First song\nstart ${JUKEBOX_TITLE} null\naction Play\ndown 150,90\nstop\n`,
  });
  const { file } = await initProject(join(folder, "site/index.html"), { output: join(folder, "Jukebox.enf") });
  expect((await loadProject(file)).settings.applet.parameters.title).toBe(JUKEBOX_TITLE);
});

test("init finds an applet's jar beside its page, and names what is missing", async () => {
  const page = (attributes) => `<applet ${attributes} width=100% height=50></applet>`;
  const folder = workspace({
    "saved.html": page('code=Jukebox archive="http://example.invalid/lib/my%20box.jar?v=2"'),
    "lost.html": page("code=Jukebox archive=gone.jar"),
    "wrong.html": page("code=Other.class archive='my box.jar'"),
    "none.html": "<p>Hello",
  });
  tool(folder, "jar", "cf", "my box.jar", "-C", compiled("Jukebox"), ".");
  const init = (name) => initProject(join(folder, name), { output: join(folder, "evemaker.json") });
  await expect(init("lost.html")).rejects.toThrow('The applet\'s archive "gone.jar" was not found');
  await expect(init("wrong.html")).rejects.toThrow("The applet's class Other is in none of");
  await expect(init("none.html")).rejects.toThrow("This page has no <applet> tag");
  await init("saved.html");
  expect(JSON.parse(readFileSync(join(folder, "evemaker.json"), "utf8"))).toMatchObject({
    startingClass: "Jukebox",
    sources: [{ path: "my box.jar" }],
    command: { width: 640, height: 50 },
  });
});

test.each([
  '<object classid="clsid:8AD9C840"><param name="code" value="A.class"><param name=n value="1>2"></object>',
  '<object classid="java:A.class"><param value="1&gt;2" name=" N "/></object>',
  '<embed type="application/x-java-applet" java_code="A.class" n="1>2">',
  "<p>It's <applet\r\n code = A.class\r\n><param name=n value='1>2'></applet><param name=n value=3>",
])("an applet is found in %s", (html) => {
  expect(appletsIn(html).map((applet) => [applet.get("code"), applet.get("n")])).toEqual([["A.class", "1>2"]]);
});

test.runIf(runsSlowTests)("an applet with no controls gets keys, and draws through a Graphics from init", async () => {
  const source = `import java.awt.*;
    public class Game extends java.applet.Applet {
      Graphics kept;
      public void init() { kept = getGraphics(); }
      public boolean keyDown(Event event, int key) { kept.drawString("Key " + key, 20, 20); return true; }
    }`;
  const { screens } = await drive(javac({ "Game.java": source }, "-nowarn"), "Game", "key ArrowUp; texts");
  // Event.UP
  expect(screens).toEqual([["Key 1004"]]);
});
