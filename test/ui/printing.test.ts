import { chmodSync, existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { CHROMIUM, visit } from "../support/places.ts";
import { compileWithEve, drive } from "../support/screen.ts";
import { buildWell, command, environment, executeAsync, windowsNode } from "../support/targets.ts";
import { MINGW, winePrefix } from "../support/wine.ts";
import { hasTool, javac, repository, tool, workspace, writeFiles } from "../support/workspace.ts";

const eveJar = join(repository, "dist/eve.jar");
const report = compileWithEve("examples/ui/Report.java");
const direct = javac(
  {
    "Direct.java": `import eve.fx.*;
    import eve.fx.points.*;
    import eve.fx.print.*;
    public class Direct extends PrintablePage {
      protected void composePage(PointGraphics g, PageFormat format, int number) {
        DataCell cell = new DataCell("Sheet " + number);
        cell.backGround = new Color(255, 0, 0);
        addFullImageablePanel().addLast(cell);
      }
      public static void main(String[] args) throws Exception {
        System.out.println(String.join("|", PrinterJob.getPrinterNames(null)) + " " + PrinterJob.getDefaultPrinter(null));
        PrintPages document = new PrintPages();
        document.documentName = "-n 'a' $b";
        document.printerControl = new PrinterControl().setPaperSize(PrinterControl.PAPER_A4).setDuplexMode(PrinterControl.DUPLEX_LONG_EDGE);
        document.addFullPage(new Direct());
        document.addFullPage(new Direct() {{ rotation = ROTATE_90; }});
        eve.sys.Handle job = PrinterJob.getPrinterJob(args.length > 0 ? args[0] : null).print(document, null, null);
        job.waitUntilCompletion();
        System.out.println(job.succeeded() ? "printed" : job.error);
        System.exit(0);
      }
    }`,
  },
  "-cp",
  eveJar,
);
const project = () =>
  workspace({ "evemaker.json": { name: "D", startingClass: "Direct", sources: [{ path: direct }] } });

/** A folder with the two commands of CUPS, which keep what they are given there. */
function withCups() {
  const folder = workspace({
    lpstat: `#!/bin/sh\n[ "$1" = -d ] && echo "system default destination: Hall" || printf 'Desk\\nHall\\n'\n`,
    lp: `#!/bin/sh\ncase "$*" in *Gone*) echo "lp: No such printer" >&2; exit 1;; esac\nprintf '%s\\n' "$@" > asked\ncat > job.pdf\n`,
  });
  for (const name of ["lp", "lpstat"]) chmodSync(join(folder, name), 0o755);
  return { folder, env: { ...environment, PATH: folder + delimiter + process.env.PATH } };
}

describe.runIf(hasTool("pdftotext") && process.platform !== "win32")("with Poppler (needs poppler-utils)", () => {
  test("PdfPrinter writes text that can be found, and turns a page", async () => {
    const folder = workspace();
    expect((await drive(report, ["Report", "finds.pdf"], "", folder)).lines).toEqual(["Written"]);
    expect(tool(folder, "pdftotext", "-layout", "finds.pdf", "-")).toMatch(
      /^Spring, page 1\s+Cache +Found[\s\S]*\fSummer, page 2/,
    );
    expect(tool(folder, "pdfinfo", "-l", "2", "finds.pdf")).toMatch(/Title: +Finds[\s\S]*612 x 792[\s\S]*792 x 612/);
    expect(tool(folder, "pdfimages", "-list", "finds.pdf")).not.toMatch(/^ +\d/m);
  });

  test.each([
    ["our VM", [...command, "run", "-cp", direct]],
    ["java", ["java", "-cp", eveJar + delimiter + direct]],
  ])("on %s, PrinterJob gives lp the document and its settings", { timeout: 60_000 }, async (_, launch) => {
    const { folder, env } = withCups();
    expect((await executeAsync(folder, [...launch, "Direct", "Desk"], env)).stdout).toBe("Desk|Hall Hall\nprinted\n");
    const asked = readFileSync(join(folder, "asked"), "utf8").trim().split("\n");
    expect(asked).toEqual(["-t", "-n 'a' $b", "-d", "Desk", "-o", "media=A4", "-o", "sides=two-sided-long-edge"]);
    expect(tool(folder, "pdftotext", "job.pdf", "-")).toMatch(/Sheet 1\s+Sheet 2/);
    expect(tool(folder, "pdfinfo", "job.pdf")).toContain("(A4)");
    const refused = await executeAsync(folder, [...launch, "Direct", "Gone"], env);
    expect(refused.stdout).toContain("java.io.IOException: Cannot print: lp: No such printer");
  });

  test("PrintForm previews the pages, and prints a range on the chosen printer", { timeout: 60_000 }, async () => {
    const { folder, env } = withCups();
    const steps =
      'click "Preview";click "Next";texts;click "Close";click "ALL";key End;key Backspace;key Backspace;key Backspace;type "2";click "Print...";click "OK";wait 20000';
    const { stdout } = await executeAsync(folder, [...command, "run", "--input", steps, "-cp", report, "Report"], env);
    expect(stdout).toMatch(/"Page 2 of 2".*"Summer, page 2".*\nPrinted\n$/);
    expect(readFileSync(join(folder, "asked"), "utf8")).toContain("-d\nHall\n");
    expect(tool(folder, "pdftotext", "job.pdf", "-")).toMatch(/^Summer, page 2[^\f]*\f$/);
  });
});

test.runIf(existsSync(CHROMIUM))(
  "a page gives the browser's dialog only the document (needs Chromium)",
  { timeout: 120_000 },
  async () => {
    const folder = project();
    buildWell(folder, "-t", "applet");
    const page = await visit(join(folder, "D/Applet/D.html"), () => {
      window.print = () => {
        const rules = document.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText));
        const images = [...document.images].map((image) => {
          const canvas = Object.assign(document.createElement("canvas"), {
            width: image.naturalWidth,
            height: image.naturalHeight,
          });
          canvas.getContext("2d").drawImage(image, 0, 0);
          return `<img src="${canvas.toDataURL()}">`;
        });
        top.printed = { title: document.title, html: `<style>${rules.join("")}</style>${images.join("")}` };
      };
    });
    await expect.poll(() => page.locator("#output").textContent(), { timeout: 60_000 }).toContain("printed");
    const { title, html } = await page.evaluate(() => window.printed);
    expect(title).toBe("-n 'a' $b");
    await page.goto("about:blank");
    await page.setContent(html);
    await page.pdf({ path: join(folder, "job.pdf"), preferCSSPageSize: true });
    expect(tool(folder, "pdfinfo", "-l", "9", "job.pdf")).toMatch(
      /Pages: +2\n[\s\S]*59\d\S* x 84\d[\s\S]*84\d\S* x 59\d/,
    );
    tool(folder, "pdftoppm", "-r", "20", "-png", "job.pdf", "page");
    // White in the corner, and red within.
    expect(
      tool(
        folder,
        "convert",
        "-format",
        "%[fx:round(p{3,3}.g)]%[fx:round(p{60,60}.r)]%[fx:round(p{60,60}.g)] ",
        "page-*.png",
        "info:",
      ),
    ).toBe("110 110 ");
  },
);

const PPD = `*PPD-Adobe: "4.3"
*NickName: "Desk"
*ColorDevice: True
*LanguageLevel: "2"
*DefaultResolution: 150dpi
*DefaultPageSize: Letter
${Object.entries({ Letter: "612 792", A4: "595 842" })
  .map(
    ([name, size]) => `*PageSize ${name}/${name}: "<</PageSize [${size}]>> setpagedevice"
*ImageableArea ${name}/${name}: "0 0 ${size}"
*PaperDimension ${name}/${name}: "${size}"`,
  )
  .join("\n")}
`;

test.runIf(windowsNode && hasTool("wine") && hasTool(MINGW))(
  "on Windows, the pages reach the default printer (needs Wine, MinGW and WINDOWS_TOOLS)",
  { timeout: 240_000 },
  async () => {
    const folder = project();
    buildWell(folder, "-t", "windows-console", "--runtime", windowsNode);
    writeFiles(folder, { "desk.ppd": PPD });
    tool(
      folder,
      MINGW,
      "-static",
      "-o",
      "add-printer.exe",
      join(repository, "test/fixtures/add-printer.cpp"),
      "-lwinspool",
    );
    const wine = winePrefix("wine-devices");
    wine.start();
    onTestFinished(() => void wine.stop());
    const inWine = (...words) => executeAsync(folder, ["wine", ...words], wine.env);
    const inDriveZ = (name) => `Z:${join(folder, name).replaceAll("/", "\\")}`;
    expect((await inWine("add-printer.exe", inDriveZ("desk.ppd"), join(folder, "job.ps"))).status).toBe(0);
    expect((await inWine("D/ExeConsole/D.exe")).stdout).toMatch(/Desk Desk\r\nprinted\r\n$/);
    const job = readFileSync(join(folder, "job.ps"), "latin1");
    expect(job).toContain("%%Title: -n 'a' $b");
    expect(job).toContain("[595 842]");
    expect(job.match(/^%%Page: /gm)).toHaveLength(2);
    expect((await inWine("D/ExeConsole/D.exe", "Gone")).stdout).toContain("Cannot print: there is no printer Gone");
  },
);
