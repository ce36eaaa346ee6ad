import { resolve } from "node:path";
import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { EveMakerError } from "../../../diagnostics/error.ts";
import { dropEvent, EventType, Modifier } from "../../../vm/host/display.ts";
import { intersection, isEmpty } from "../../screen/geometry.ts";
import type { Label } from "./labelled-surface.ts";
import type { OffscreenDisplay, OffscreenWindow } from "./offscreen.ts";
import type { Place, Step } from "./script.ts";

export interface RobotOutput {
  print(line: string): void;
  saveScreenshot(path: string): Promise<void>;
}

type Point = { x: number; y: number };

const PATIENCE_MS = 20_000;
const QUIET_MS = 25;
// An animation never settles.
const LONGEST_SETTLING_MS = 3000;
// Longer than any double-click time.
const BETWEEN_CLICKS_MS = 550;
const MODIFIERS: Record<string, Modifier> = { Shift: Modifier.shift, Control: Modifier.control, Alt: Modifier.alt };

/** Uses an off-screen program as a person would. */
export class Robot {
  private pointer: Point = { x: 0, y: 0 };
  private lastClick = { x: Number.NaN, y: Number.NaN, time: 0 };

  constructor(
    private readonly display: OffscreenDisplay,
    private readonly output: RobotOutput,
    private readonly signal: AbortSignal,
  ) {}

  async awaitWindow(): Promise<OffscreenWindow> {
    return await this.waitFor(() => this.display.screen.frontWindow, "The program shows no window.");
  }

  /** Waits until the program is at rest. */
  async settle(): Promise<void> {
    const deadline = performance.now() + LONGEST_SETTLING_MS;
    for (let busy = true; busy && performance.now() < deadline; ) {
      const before = performance.eventLoopUtilization();
      await this.pause(QUIET_MS);
      busy = !this.display.isIdle || performance.eventLoopUtilization(before).utilization > 0.1;
    }
  }

  pause(milliseconds: number): Promise<void> {
    return sleep(milliseconds, undefined, { signal: this.signal });
  }

  async perform(step: Step): Promise<void> {
    const window = await this.awaitWindow();
    const modifiers = "held" in step ? step.held.reduce((bits, name) => bits | MODIFIERS[name], 0) : 0;
    switch (step.action) {
      case "move":
      case "click":
      case "doubleclick":
      case "rightclick":
        this.moveTo(await this.locate(step.place));
        if (step.action !== "move")
          await this.click(step.action === "rightclick" ? 3 : 1, step.action === "doubleclick" ? 2 : 1, modifiers);
        break;
      case "drag":
        await this.drag(await this.locate(step.place), await this.locate(step.to));
        break;
      case "drop":
        this.moveTo(await this.locate(step.place));
        this.drop(step.paths);
        break;
      case "wheel":
        this.send(this.windowAtPointer(), EventType.wheel, step.amount);
        break;
      case "key":
      case "type":
        for (const key of step.action === "key" ? [step.key] : step.text) {
          const name = key === "\n" ? "Enter" : key === "\t" ? "Tab" : key;
          for (const type of [EventType.keyDown, EventType.keyUp]) window.report({ type, key: name, modifiers });
        }
        break;
      case "resize":
        window.report({ type: EventType.resized, x: step.width, y: step.height });
        break;
      case "close":
        window.report({ type: EventType.closeRequested });
        break;
      case "wait":
        await this.pause(step.amount);
        break;
      case "await":
        await this.findLabel(step.text, 1);
        break;
      case "texts":
        this.output.print(JSON.stringify(this.visibleTexts()));
        break;
      case "screenshot":
        await this.output.saveScreenshot(step.text);
    }
  }

  private visibleTexts(): string[] {
    return this.display.screen.labels.map(({ text }) => text.trim());
  }

  /** A whole text is preferred to one that only contains what is sought. */
  private findLabel(sought: string, occurrence: number): Promise<Label> {
    const find = (): Label | undefined => {
      const partial = this.display.screen.labels.filter(({ text }) => text.includes(sought));
      const whole = partial.filter(({ text }) => text.trim() === sought);
      return (whole.length > 0 ? whole : partial)[occurrence - 1];
    };
    return this.waitFor(find, `The text "${sought}" did not appear${occurrence > 1 ? ` ${occurrence} times` : ""}.`);
  }

  private async locate({ text, occurrence, x, y }: Place): Promise<Point> {
    const area =
      text === undefined
        ? { ...this.display.screen.extent, width: 0, height: 0 }
        : (await this.findLabel(text, occurrence)).area;
    return { x: Math.floor(area.x + area.width / 2 + x), y: Math.floor(area.y + area.height / 2 + y) };
  }

  private moveTo(point: Point): void {
    this.pointer = point;
    this.send(this.windowAtPointer(), EventType.pointerMoved);
  }

  private async click(button: number, count: number, modifiers: number): Promise<void> {
    const { pointer, lastClick } = this;
    if (Math.hypot(pointer.x - lastClick.x, pointer.y - lastClick.y) < 10) {
      await this.pause(Math.max(lastClick.time + BETWEEN_CLICKS_MS - performance.now(), 0));
    }
    const window = this.windowAtPointer();
    window?.toFront();
    for (let click = 0; click < count; click++) {
      this.send(window, EventType.pointerDown, button, modifiers);
      this.send(window, EventType.pointerUp, button, modifiers);
    }
    this.lastClick = { ...pointer, time: performance.now() };
  }

  private async drag(from: Point, to: Point): Promise<void> {
    const STEPS = 4;
    this.moveTo(from);
    const window = this.windowAtPointer();
    this.send(window, EventType.pointerDown, 1);
    for (let step = 1; step <= STEPS; step++) {
      await this.settle();
      this.pointer = {
        x: Math.round(from.x + ((to.x - from.x) * step) / STEPS),
        y: Math.round(from.y + ((to.y - from.y) * step) / STEPS),
      };
      this.send(window, EventType.pointerMoved);
    }
    this.send(window, EventType.pointerUp, 1);
  }

  private drop(paths: string[]): void {
    const window = this.windowAtPointer();
    if (!window) return;
    const { x, y } = window.bounds();
    window.report(
      dropEvent(
        paths.map((path) => resolve(path)),
        this.pointer.x - x,
        this.pointer.y - y,
      ),
    );
  }
  private windowAtPointer(): OffscreenWindow | undefined {
    const pixel = { ...this.pointer, width: 1, height: 1 };
    return this.display.screen.shown.findLast((window) => !isEmpty(intersection(window.bounds(), pixel)));
  }

  private send(window: OffscreenWindow | undefined, type: EventType, detail = 0, modifiers = 0): void {
    if (!window) return;
    const { x, y } = window.bounds();
    window.report({ type, x: this.pointer.x - x, y: this.pointer.y - y, detail, modifiers });
  }

  private async waitFor<T>(find: () => T | undefined, message: string): Promise<T> {
    const deadline = performance.now() + PATIENCE_MS;
    for (;;) {
      const found = find();
      if (found) return found;
      if (performance.now() > deadline) {
        throw new EveMakerError("input-timeout", {
          message,
          hint: `These texts are visible: ${JSON.stringify(this.visibleTexts())}`,
        });
      }
      await this.pause(QUIET_MS);
    }
  }
}
