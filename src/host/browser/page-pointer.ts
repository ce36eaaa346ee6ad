import { EventType, Modifier, type WindowEvent } from "../../vm/host/display.ts";
import { ControlFlag, type OutlinedControl } from "../../vm/host/outline.ts";
import { modifiersOf } from "./page-keyboard.ts";

const WHEEL_PIXELS_PER_NOTCH = 100;
/** A notch scrolls three rows, which then follow the finger. */
const SWIPE_PIXELS_PER_NOTCH = 56;
const TAP_SLACK_PIXELS = 8;
const LONG_PRESS_MS = 400;

export interface PointerTarget {
  report(event: WindowEvent): void;
  /** Innermost first. */
  controlsAt(x: number, y: number): OutlinedControl[];
  /** The window is pressed. */
  activate(): void;
  /** A finger has been lifted from a control that takes text, or from something else. */
  tapped(takesText: boolean): void;
  takesWheel(): boolean;
}

/** A touch on something that scrolls, until it proves to be a tap, a long press or a swipe. */
interface Touch {
  down: PointerEvent;
  timer: ReturnType<typeof setTimeout>;
  swipe?: { isAcross: boolean; notches: number };
}

/** Turns the mouse, a pen or a finger on a canvas into a window's events. */
export function listenToPointer(view: HTMLCanvasElement, target: PointerTarget): void {
  let touch: Touch | undefined;
  let wheelTurn = 0;
  const placeOf = ({ clientX, clientY }: MouseEvent): { x: number; y: number } => {
    const { left, top, width } = view.getBoundingClientRect();
    // The page may have scaled the canvas.
    const scale = width > 0 ? view.offsetWidth / width : 1;
    return { x: Math.floor((clientX - left) * scale), y: Math.floor((clientY - top) * scale) };
  };
  const controlsAt = (event: MouseEvent): OutlinedControl[] => {
    const { x, y } = placeOf(event);
    return target.controlsAt(x, y);
  };
  const send = (type: EventType, event: MouseEvent, detail = event.button + 1, modifiers = modifiersOf(event)): void =>
    target.report({ type, ...placeOf(event), detail, modifiers });
  const pressAfterAll = (): void => {
    clearTimeout(touch?.timer);
    if (touch && !touch.swipe) send(EventType.pointerDown, touch.down);
    touch = undefined;
  };
  const swipe = (current: Touch, { clientX, clientY }: PointerEvent): void => {
    const [across, down] = [current.down.clientX - clientX, current.down.clientY - clientY];
    if (!current.swipe && Math.hypot(across, down) <= TAP_SLACK_PIXELS) return;
    clearTimeout(current.timer);
    current.swipe ??= { isAcross: Math.abs(across) > Math.abs(down), notches: 0 };
    const { isAcross, notches: before } = current.swipe;
    const notches = Math.round((isAcross ? across : down) / SWIPE_PIXELS_PER_NOTCH);
    if (notches !== before) send(EventType.wheel, current.down, notches - before, isAcross ? Modifier.shift : 0);
    current.swipe.notches = notches;
  };
  view.onpointerdown = (event) => {
    if (!event.isPrimary) return;
    // Without this the browser would take the focus away from the keyboard's field.
    event.preventDefault();
    view.setPointerCapture(event.pointerId);
    target.activate();
    const controls = event.pointerType === "touch" ? controlsAt(event) : [];
    const scrolls = controls[0]?.role !== "scrollbar" && controls.some(({ flags }) => flags & ControlFlag.scrolls);
    if (scrolls) touch = { down: event, timer: setTimeout(pressAfterAll, LONG_PRESS_MS) };
    else send(EventType.pointerDown, event);
  };
  view.onpointermove = (event) => {
    if (event.isPrimary && touch) swipe(touch, event);
    else if (event.isPrimary) send(EventType.pointerMoved, event, 0);
  };
  view.onpointerup = (event) => {
    if (!event.isPrimary) return;
    const wasSwipe = touch?.swipe !== undefined;
    pressAfterAll();
    if (wasSwipe) return;
    send(EventType.pointerUp, event);
    if (event.pointerType !== "mouse") target.tapped(controlsAt(event)[0]?.role === "textbox");
  };
  view.onpointercancel = (event) => {
    // Lifted outside the window, which lets go of a button without pressing it.
    if (!touch && event.isPrimary) target.report({ type: EventType.pointerUp, x: -1, y: -1, detail: 1 });
    clearTimeout(touch?.timer);
    touch = undefined;
  };
  view.onpointerleave = (event) => send(EventType.pointerLeft, event, 0);
  // The mouse events that follow a tap would take the focus too.
  view.onmousedown = (event) => event.preventDefault();
  view.oncontextmenu = (event) => event.preventDefault();
  view.onwheel = (event) => {
    if (event.ctrlKey || !target.takesWheel()) return;
    event.preventDefault();
    const turn = event.deltaY || (event.shiftKey ? event.deltaX : 0);
    wheelTurn += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? turn / WHEEL_PIXELS_PER_NOTCH : Math.sign(turn);
    const notches = Math.trunc(wheelTurn);
    wheelTurn -= notches;
    if (notches !== 0) send(EventType.wheel, event, notches);
  };
}
