import { execFile } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { importSource } from "../import-source.js";

const { parseScript } = await importSource('export { parseScript } from "./src/host/node/offscreen/script.ts";');

// The original cannot say when it is at rest, so it is given time. A step's is longer than any double-click time.
const FIRST_PAINT_MS = 1500;
const STEP_MS = 600;
const PATIENCE_MS = 30_000;
const DRAG_STEPS = 4;
const X_KEYS = {
  " ": "space",
  Enter: "Return",
  Backspace: "BackSpace",
  PageUp: "Prior",
  PageDown: "Next",
  Shift: "shift",
  Control: "ctrl",
  Alt: "alt",
};
const xKey = (name) => X_KEYS[name] ?? name.replace(/^Arrow/, "");

/** Plays the steps of `evemaker run --input` to a program's window, with the X server's pointer and keyboard. */
export async function play(input, env, program) {
  const xdotool = async (...words) => (await promisify(execFile)("xdotool", words.map(String), { env })).stdout;
  const steps = parseScript(input);
  await xdotool("mousemove", 0, 0);
  const window = await shownWindow(xdotool, program);
  if (!window) return;
  await sleep(FIRST_PAINT_MS);
  const [, x, y] = /X=(-?\d+)\nY=(-?\d+)/.exec(await xdotool("getwindowgeometry", "--shell", window)).map(Number);
  for (const step of steps) {
    await xdotool(...wordsFor(step, { x, y }));
    await sleep(STEP_MS);
  }
}

/** Undefined if the program ends first. */
async function shownWindow(xdotool, program) {
  for (const deadline = Date.now() + PATIENCE_MS; program.exitCode === null; await sleep(100)) {
    const found = await xdotool("search", "--onlyvisible", "--maxdepth", 1, "--class", "Eve").catch(() => "");
    if (found) return found.split("\n")[0];
    if (Date.now() > deadline) throw new Error("The program shows no window.");
  }
}

function wordsFor(step, origin) {
  const moveTo = ({ text, x, y }) => {
    if (text !== undefined) throw new Error(`The original cannot be asked where "${text}" is. Give the place as X,Y.`);
    return ["mousemove", origin.x + x, origin.y + y, "sleep", 0.1];
  };
  const held = (step.held ?? []).map(xKey);
  const click = (...words) => [
    ...moveTo(step.place),
    ...held.flatMap((key) => ["keydown", key]),
    ...["click", ...words],
    ...held.flatMap((key) => ["keyup", key]),
  ];
  switch (step.action) {
    case "move":
      return moveTo(step.place);
    case "click":
      return click(1);
    case "rightclick":
      return click(3);
    case "doubleclick":
      return click("--repeat", 2, "--delay", 60, 1);
    case "drag":
      return [...moveTo(step.place), "mousedown", 1, ...pathOf(step).flatMap(moveTo), "mouseup", 1];
    case "wheel":
      return ["click", "--repeat", Math.abs(step.amount), step.amount > 0 ? 5 : 4];
    case "key":
      return ["key", [...held, xKey(step.key)].join("+")];
    case "type":
      return ["type", "--delay", 60, "--", step.text];
    case "wait":
      return ["sleep", step.amount / 1000];
    default:
      throw new Error("Only the pointer, the keyboard and waiting for a time can be played to the original.");
  }
}

function pathOf({ place, to }) {
  const between = (from, end, step) => Math.round(from + ((end - from) * (step + 1)) / DRAG_STEPS);
  return Array.from({ length: DRAG_STEPS }, (_, step) => ({
    text: to.text,
    x: between(place.x, to.x, step),
    y: between(place.y, to.y, step),
  }));
}
