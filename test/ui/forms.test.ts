import { beforeAll, describe, expect, test } from "vitest";
import { compileWithEve, drive } from "../support/screen.ts";
import { workspace } from "../support/workspace.ts";

const examples = ["Greeting", "SoftKeys", "Layout", "Events", "Progress", "Dynamic"];
let classes = "";
const play = (words, input) => drive(classes, words, input);

beforeAll(() => {
  classes = compileWithEve(
    ...examples.map((name) => `examples/ui/${name}.java`),
    ...["Gestures", "Editing", "Panes", "Extras"].map((name) => `test/ui/programs/${name}.java`),
  );
}, 60_000);

describe("starting an application", { timeout: 60_000 }, () => {
  test("canExit keeps the form open, and Enter presses the default button", async () => {
    const { lines } = await play(
      "Greeting",
      'click "OK"; wait "Please give a name"; click "Your name" 100,0; type "Zoë\\n"',
    );
    expect(lines).toEqual(["Hello, Zoë"]);
  });

  test.each(["key Escape", "close"])("%s cancels", async (step) => {
    expect((await play("Greeting", `wait "OK"; ${step}`)).lines).toEqual(["Cancelled"]);
  });

  test("a simulated device shows the soft keys of the control that has the focus", async () => {
    const { screens, lines } = await play(
      ["/p5", "SoftKeys"],
      'click "Insert"; click "Running late"; click "Urgent"; texts; key F2',
    );
    expect(screens[0].toSorted()).toEqual(["Quit", "Running late", "Urgent"]);
    expect(lines).toEqual(["Running late on a screen of 240"]);
  });

  // The order is what a probe with the same overrides printed on the original library.
  test("overridable methods are called in the original's order", async () => {
    const { lines } = await play(
      "Gestures",
      'click 20,50; doubleclick 90,50; rightclick 20,50; drag 20,50 to 80,60; move 30,30; wait "A tip"; click "OK"',
    );
    expect(lines.join(", ")).toBe(
      "setupFrame, checkButtons, make, shown, pad shown, pressed, clicked, pressed, clicked, pressed, double, clicked, " +
        "pressed, right, pressed, start 14,44, stop 74,54, canExit 1, close 1, closing, pad closing",
    );
  });
});

describe("the manual's chapters", { timeout: 60_000 }, () => {
  test("layout: only the cells that stretch take the room of a larger window", async () => {
    const clicks = ["Fixed", "Wide", "Corner", "Footer"].map((label) => `click "${label}"`).join("; ");
    const { lines } = await play("Layout", `wait "Fixed"; resize 400,300; ${clicks}`);
    // 400 less the margin of 6 and the border of 4 on each side, the fixed column of 84 and the insets of 2.
    expect(lines).toEqual(["Fixed 80x30", "Wide 292x30", "Corner 80x30", "Footer 388x30"]);
  });

  test("events: inputs, a choice, a list, a submenu and a modal dialog", async () => {
    const { lines } = await play(
      "Events",
      `doubleclick "4"; type "7\\t"; wait "Total 7"; click "One"; click "Three"; wait "Total 21";
       click "Express" 38,0; wait "Total 31"; click "Bergen"; key End; wait "Total 31 Faro";
       click "Order"; click "Change price"; click "Double"; wait "Total 52 Faro";
       click "Order"; key ArrowDown; key Enter; wait "Total 22 Faro";
       click "Send"; click "No"; click "Send"; wait "Yes"; key y; wait 300`,
    );
    expect(lines).toEqual(["Kept", "Sent: Total 22 Faro"]);
  });

  test("tasks: a progress form closes when its task ends, and stops one that does not", async () => {
    const { screens } = await play(
      "Progress",
      'click "Short job"; wait "Counted to 5"; click "Long job"; click "Stop"; wait "Given up"; texts',
    );
    expect(screens[0].toSorted()).toEqual(["Given up", "Long job", "Short job"]);
  });

  test("dynamic controls: hiding resizes the window, and controls and cards are exchanged", async () => {
    const { screens, lines } = await play(
      "Dynamic",
      'click "Swap"; click "More"; texts; click "More"; click "Notes"; texts',
    );
    expect(lines).toEqual(["Grew", "Shrank"]);
    expect(screens.map((texts) => texts.toSorted())).toEqual([
      ["Details", "Exchange", "Match case", "More", "Notes", "Second control", "Swap"],
      ["Exchange", "More", "Notes", "Notes go here", "Swap"],
    ]);
  });
});

describe("controls", { timeout: 60_000 }, () => {
  test("text is selected, copied, pasted, limited and undone, and a password is neither shown nor copied", async () => {
    const { screens, lines } = await play(
      "Editing",
      `wait "Plain"; type "one two"; key Control+Shift+ArrowLeft; key Control+x; key Home; key Control+v; key Tab;
       type "abcde\\t"; type "pw"; key Control+a; key Control+c; texts;
       click "start"; key End; type "\\nx"; key Control+z; key Control+v; key ArrowUp; key Home; key Delete; click "Plain"`,
    );
    expect(lines).toEqual(["plain=twoone ", "short=abc", "unnamed=pw", "pad=tart|two"]);
    expect(screens[0]).toContain("**");
    expect(screens[0]).not.toContain("pw");
  });

  test("pop-ups edit a date and a number, and both radio buttons report their change", async () => {
    const { lines } = await play(
      "Editing",
      `click "28-Feb-2001"; click "Feb" 0,-4; key Enter; wait "28-Mar-2001";
       click "Number" 80,0; click "4"; click "2"; key Enter; click "Large"`,
    );
    expect(lines).toEqual(["date=28-Mar-2001", "number=42", "unnamed=Small", "unnamed=Large"]);
  });

  test("lists select several rows, panels scroll, a splitter moves and data is dropped", async () => {
    const { screens, lines } = await play(
      "Panes",
      `click "Row 1"; Shift+click "Row 3"; Control+click "Row 2"; drag 109,70 to 159,70; click "Report";
       move "Row 1"; wheel 2; move "Box 1"; wheel 30; drag "Drag me" to 250,160; texts`,
    );
    expect(lines).toEqual(["left 150 selected [1, 3]"]);
    expect(screens[0]).toEqual(expect.arrayContaining(["Row 6", "Box 29", "Dropped text"]));
    expect(screens[0]).not.toContain("Row 5");
  });

  test("an icon menu opens a file chooser and a message box, and a console keeps its last lines", async () => {
    const { screens, lines } = await drive(
      classes,
      "Extras",
      `click "Choose"; doubleclick "inner/"; wait "note.txt"; texts; doubleclick "note.txt";
       click "Flood"; wait "line 499"; click "Question"; click "No"; wait 200`,
      workspace({ "inner/note.txt": "", "inner/picture.png": "" }),
    );
    expect(screens[0]).not.toContain("picture.png");
    expect(lines).toEqual(["note.txt", "100", "true"]);
  });

  test("a modal dialog within a window keeps the pen from the form below", async () => {
    const { screens, lines } = await play(
      "Panes",
      'click "Ask"; wait "Inside?"; click "Report"; key Escape; wait 200; texts; click "Report"',
    );
    expect(lines).toEqual(["answer -1", "left 100 selected []"]);
    expect(screens[0]).not.toContain("Inside?");
  });
});
