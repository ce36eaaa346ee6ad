// The script of the Applet target, and of `run --browser`. In its own page it runs the program, and in any other it
// offers the program to the element <eve-program>.

import type { PageSettings } from "../src/targets/payload/page-settings.ts";
import { registerProgram } from "./page/element.ts";
import { PageProgram } from "./page/program.ts";

/** The build puts them before this code. */
declare const evemakerSettings: PageSettings;

const script = document.currentScript as HTMLScriptElement | null;
// A module is not told which element loaded it.
const scriptUrl =
  (
    script ??
    [...document.scripts].find(({ src }) => decodeURIComponent(src).includes(`/${evemakerSettings.name}.vm.js`))
  )?.src ?? location.href;
const ofPage = document.getElementById("evemaker-settings")?.textContent;

async function runInOwnPage(settings: PageSettings): Promise<void> {
  let reported: Promise<unknown> = Promise.resolve();
  // One after the other, so that they arrive in order.
  const report = (what: string, body: string): void => {
    if (settings.reports) reported = reported.then(() => fetch(what, { method: "POST", body })).catch(() => undefined);
  };
  const program = new PageProgram({ root: document, settings, scriptUrl, onOutput: report });
  const status = await program.run(new URLSearchParams(location.search).getAll("arg"));
  document.body.dataset.exitStatus = `${status}`;
  report("exit", `${status}`);
}

const own: PageSettings | undefined = ofPage ? JSON.parse(ofPage) : undefined;
// Only the screen is the page's to change. The rest must fit the files that were built with this script.
if (own?.payload === evemakerSettings.payload) void runInOwnPage({ ...evemakerSettings, screen: own.screen });
else
  registerProgram(
    evemakerSettings.name,
    (place) => new PageProgram({ ...place, settings: evemakerSettings, scriptUrl }),
  );
