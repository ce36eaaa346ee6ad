import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { drive } from "../support/screen.ts";
import { evemaker, javac, runsSlowTests, workspace } from "../support/workspace.ts";
import { compiled } from "./programs.ts";

test.each(runsSlowTests ? ["Metal", "Nimbus"] : ["Nimbus"])(
  "a Swing form is worked by its texts, in %s",
  async (look) => {
    const folder = workspace();
    const steps = `type "Ann"; key Control+a; key Control+c; click "Nothing ordered yet" 0,-30; key Control+v
    doubleclick "colors"; click "blue"; click "Tea"; key F2; type "pot"; key Enter; click "Small"; click "Large"
    click "Order"; wait "Order for Ann?"; click "No"; wait "Sent from the background: true"
    click "File"; click "Save notes"; click "File Name" 150,0; type "notes.txt"; key Enter; wait "Saved notes.txt"; key Control+q`;
    const { lines } = await drive(compiled("Orders"), ["Orders", look], steps, folder);
    expect(lines).toEqual([
      "node [JTree, colors]",
      "node [JTree, colors, blue]",
      "cell Teapot",
      "size Large",
      "answer 1, notes Ann",
      "quit",
    ]);
    expect(readFileSync(join(folder, "notes.txt"), "utf8")).toBe("Ann");
  },
);

test("AWT's own controls and menus send their events", async () => {
  const steps = `click 200,45; type "hi"; key Enter; click "Press"; click "Milk"; click "Iced"; click "Red tea"
    click "Blue tea"; doubleclick "Green"; click 252,115; rightclick 300,170; key Control+b; click "Game"; click "Quit"`;
  expect((await drive(compiled("Controls"), "Controls", steps)).lines).toEqual([
    "field hi",
    "button Press",
    "Checkbox Milk 1",
    "Checkbox Iced 1",
    "Choice Blue tea 1",
    "List 1 1",
    "list Green",
    "bar 11 1",
    "canvas 3 1",
    "key 66 2",
    "menu Quit Iced Green",
  ]);
});

test.runIf(runsSlowTests)(
  "text is dragged within a program, files are dropped on it, and AWT's file dialog answers",
  async () => {
    const source = `import java.awt.*; import java.awt.datatransfer.*; import javax.swing.*;
    public class Drops { public static void main(String[] args) {
      JFrame frame = new JFrame();
      JList<String> list = new JList<>(new String[] { "Apple" });
      list.setDragEnabled(true);
      JButton basket = new JButton("Basket");
      basket.setTransferHandler(new TransferHandler() {
        public boolean canImport(TransferSupport drop) { return true; }
        public boolean importData(TransferSupport drop) {
          boolean isText = drop.isDataFlavorSupported(DataFlavor.stringFlavor);
          try { System.out.println(drop.getTransferable().getTransferData(isText ? DataFlavor.stringFlavor : DataFlavor.javaFileListFlavor)); }
          catch (Exception e) { e.printStackTrace(); }
          return true;
        }
      });
      basket.addActionListener(e -> { FileDialog d = new FileDialog(frame); d.setVisible(true); System.out.println(d.getDirectory() + d.getFile()); });
      frame.setLayout(new GridLayout()); frame.add(list); frame.add(basket); frame.setSize(300, 100); frame.setVisible(true);
    } }`;
    const folder = workspace({ "pear.txt": "" });
    const steps = `click "Apple"; wait 600; drag "Apple" to "Basket"; drop "/plum" on "Basket"; click "Basket"; doubleclick "pear.txt"; wait 200`;
    const { lines } = await drive(javac({ "Drops.java": source }), "Drops", steps, folder);
    expect(lines).toEqual(["Apple", "[/plum]", join(folder, "pear.txt")]);
  },
);

test.runIf(runsSlowTests)("a command-line version leaves the toolkit out, and says so", () => {
  const advancedTargets = [{ name: "Tool", stub: "linux", commandLineVersion: true }];
  const project = { startingClass: "Controls", sources: [{ path: compiled("Controls") }], advancedTargets };
  const { stdout, stderr } = evemaker(workspace({ "evemaker.json": project }), ["build"]);
  expect(stdout).toContain("Tool");
  expect(stderr).toMatch(/lacks classes.*\n +java\.awt: .*Frame/);
});

test("what the toolkit lacks is refused by name, and check reports it", () => {
  const source = `import java.awt.*;
    public class Lacks { public static void main(String[] args) {
      try { java.awt.print.PrinterJob.getPrinterJob().print(); } catch (Exception e) { System.out.println(e.getMessage()); }
      try { SystemTray.getSystemTray(); } catch (Exception e) { System.out.println(e.getMessage()); }
      try { new Robot(); } catch (Exception e) { System.out.println(e.getMessage()); }
    } }`;
  const classes = javac({ "Lacks.java": source });
  const folder = workspace({
    "evemaker.json": { startingClass: "Lacks", sources: [{ path: classes }], targets: ["linux"] },
  });
  expect(evemaker(folder, ["run", "--input", "", "evemaker.json"]).stdout).toMatch(
    /^Printing is not supported\nThe system tray is not supported.*\njava.awt.Robot is not supported\n$/,
  );
  const { stdout } = evemaker(folder, ["check"]);
  for (const member of ["PrinterJob.print", "SystemTray.getSystemTray", "java.awt.Robot"])
    expect(stdout).toContain(member);
});

test("a drag out of the program is refused by name, and check reports it", () => {
  const source = `import javax.swing.*;
    public class Drags { public static void main(String[] args) { SwingUtilities.invokeLater(() -> {
      JList<String> list = new JList<>(new String[] {"Apple", "Pear"});
      list.setDragEnabled(true);
      JFrame frame = new JFrame();
      frame.add(list);
      frame.setSize(200, 200);
      frame.setVisible(true);
    }); } }`;
  const project = { startingClass: "Drags", sources: [{ path: javac({ "Drags.java": source }) }], targets: ["linux"] };
  const folder = workspace({ "evemaker.json": project });
  const dragTo = (place) =>
    evemaker(folder, ["run", "--input", `click "Apple"; wait 600; drag "Apple" to ${place}`, "evemaker.json"]).stderr;
  expect(dragTo("150,150")).toBe("");
  expect(dragTo("400,150")).toContain("Dragging to another program is not supported");
  expect(evemaker(folder, ["check"]).stdout).toContain("JList.setDragEnabled");
});
