import type { Rectangle } from "../../vm/host/display.ts";
import { ControlFlag, type OutlinedControl } from "../../vm/host/outline.ts";

const CHOSEN_STATES: Readonly<Record<string, string | undefined>> = {
  checkbox: "aria-checked",
  radio: "aria-checked",
  option: "aria-selected",
  tab: "aria-selected",
};
// Seen by nothing but a screen reader. The pointer goes through to the canvas.
const STYLE = "position:absolute;color:transparent;pointer-events:none;white-space:pre;overflow:hidden;font-size:1px";

let elementCount = 0;

/** A window's controls as elements with roles and names, over its canvas. */
export class PageOutline {
  readonly element = document.createElement("div");
  private controls: readonly OutlinedControl[] = [];
  private elements: HTMLElement[] = [];
  /** Among the tab stops. Tab moves it at once, since the program tells only a moment later. */
  private focusedStop = -1;

  /** `press` is for a screen reader's click. */
  constructor(private readonly press: (x: number, y: number) => void) {
    this.element.style.cssText = `${STYLE};inset:0`;
  }

  get focused(): { control: OutlinedControl; element: HTMLElement } | undefined {
    const index = this.controls.findIndex(({ flags }) => flags & ControlFlag.focused);
    return index < 0 ? undefined : { control: this.controls[index], element: this.elements[index] };
  }

  /** Innermost first. */
  controlsAt(x: number, y: number): OutlinedControl[] {
    const covers = (area: Rectangle): boolean =>
      x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height;
    const found = this.controls.filter(covers);
    // What lies in a layer beneath is hidden there.
    return found
      .slice(
        Math.max(
          found.findLastIndex(({ depth }) => depth === 0),
          0,
        ),
      )
      .reverse();
  }

  /** Returns whether this Tab goes past the window's last control, or back past its first. */
  takeTab(isBackwards: boolean): boolean {
    if ((this.focused?.control.flags ?? 0) & ControlFlag.takesTab) return false;
    const count = this.tabStops().length;
    const next = this.focusedStop + (isBackwards ? -1 : 1);
    this.focusedStop = count > 0 ? (Math.max(next, -1) + count) % count : -1;
    return next < 0 || next >= count;
  }

  show(controls: readonly OutlinedControl[]): void {
    const before = this.controls;
    this.controls = controls;
    this.focusedStop = this.tabStops().findIndex(({ flags }) => flags & ControlFlag.focused);
    // A screen reader loses its place among elements that are made anew.
    const isSameTree =
      before.length === controls.length &&
      before.every(({ role, depth }, at) => role === controls[at].role && depth === controls[at].depth);
    if (!isSameTree) this.build();
    const origins: Rectangle[] = [];
    controls.forEach((control, index) => {
      origins[control.depth] = control;
      describe(this.elements[index], control, origins[control.depth - 1]);
    });
  }

  private tabStops(): OutlinedControl[] {
    return this.controls.filter(({ flags }) => flags & ControlFlag.tabStop);
  }

  private build(): void {
    const parents = [this.element as HTMLElement];
    this.element.replaceChildren();
    this.elements = this.controls.map(({ role, depth }, index) => {
      const element = Object.assign(document.createElement("div"), { id: `eve-control-${++elementCount}` });
      element.style.cssText = STYLE;
      if (role) element.role = role;
      element.append("");
      element.onclick = (event) => {
        const { x, y, width, height } = this.controls[index];
        event.stopPropagation();
        this.press(x + (width >> 1), y + (height >> 1));
      };
      parents[depth].append(element);
      parents[depth + 1] = element;
      return element;
    });
  }
}

function describe(element: HTMLElement, control: OutlinedControl, parent: Rectangle | undefined): void {
  const { role, name, value, flags, x, y, width, height } = control;
  const set = (attribute: string, text: string | undefined): void => {
    if (text === undefined) element.removeAttribute(attribute);
    else if (element.getAttribute(attribute) !== text) element.setAttribute(attribute, text);
  };
  set("aria-label", (role && name) || undefined);
  set("aria-disabled", flags & ControlFlag.disabled ? "true" : undefined);
  const state = CHOSEN_STATES[role];
  if (state) set(state, `${(flags & ControlFlag.chosen) !== 0}`);
  const text = element.firstChild as Text;
  if (text.data !== (role ? value : name)) text.data = role ? value : name;
  const [left, top] = [x - (parent?.x ?? 0), y - (parent?.y ?? 0)];
  Object.assign(element.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
}
