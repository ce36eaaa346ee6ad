import { resolve } from "node:path";
import { EveMakerError } from "../diagnostics/error.ts";
import { writeWhole } from "../files/staging.ts";
import { OffscreenDisplay } from "../host/node/offscreen/offscreen.ts";
import { Robot } from "../host/node/offscreen/robot.ts";
import { parseScript } from "../host/node/offscreen/script.ts";
import type { CanvasDisplay } from "../host/screen/canvas-display.ts";
import type { RunOptions } from "./run.ts";

type Start = (display: CanvasDisplay, signal: AbortSignal) => Promise<number>;

/** Runs a program with its windows off screen, plays the input to it, saves the screenshot and stops it. */
export async function runOffscreen(start: Start, options: RunOptions): Promise<number> {
  const steps = parseScript(options.input ?? "");
  const display = new OffscreenDisplay();
  const finished = new AbortController();
  const signal = AbortSignal.any([finished.signal, ...(options.signal ? [options.signal] : [])]);
  const saveScreenshot = (path: string): Promise<void> =>
    writeWhole(resolve(options.cwd ?? "", path), display.screenshot());
  const print = (line: string): void => void (options.stdout ?? process.stdout).write(Buffer.from(`${line}\n`));
  const robot = new Robot(display, { print, saveScreenshot }, signal);
  let stepsLeft = steps.length;
  const drive = async (): Promise<number> => {
    await robot.awaitWindow();
    await robot.settle();
    for (const step of steps) {
      await robot.perform(step);
      stepsLeft--;
      await robot.settle();
    }
    await robot.pause(options.after ?? 0);
    if (options.screenshot !== undefined) await robot.perform({ action: "screenshot", text: options.screenshot });
    return 0;
  };
  const runToEnd = async (): Promise<number> => {
    const status = await start(display, signal);
    if (status !== 0 || (options.screenshot === undefined && stepsLeft === 0)) return status;
    throw new EveMakerError("ended-early", {
      message: `The program ended before ${stepsLeft > 0 ? "all of the input was given" : "the screenshot was taken"}.`,
      hint: "Only a program that keeps a window open can be pictured or given input.",
    });
  };
  try {
    return await Promise.race([drive(), runToEnd()]);
  } finally {
    finished.abort();
  }
}
