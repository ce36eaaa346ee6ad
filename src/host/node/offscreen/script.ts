import { EveMakerError } from "../../../diagnostics/error.ts";

/** A point of the screenshot, or an offset from the middle of the n-th visible text that matches. */
export interface Place {
  text: string | undefined;
  occurrence: number;
  x: number;
  y: number;
}

export type Step =
  | { action: "click" | "doubleclick" | "rightclick" | "move"; place: Place; held: string[] }
  | { action: "drag"; place: Place; to: Place }
  | { action: "drop"; paths: string[]; place: Place }
  | { action: "key"; key: string; held: string[] }
  | { action: "type" | "screenshot" | "await"; text: string }
  | { action: "wheel" | "wait"; amount: number }
  | { action: "resize"; width: number; height: number }
  | { action: "close" | "texts" };

const TEXT = '"(?:[^"\\\\]|\\\\["\\\\nt])*"';
const PLACE = `(?:-?\\d+,-?\\d+|${TEXT}(?:#[1-9]\\d*)?(?: -?\\d+,-?\\d+)?)`;
const HELD = "((?:(?:Shift|Control|Alt)\\+)*)";

const FORMS: [pattern: string, make: (parts: string[]) => Step][] = [
  [
    `${HELD}(click|doubleclick|rightclick|move) (${PLACE})`,
    ([held, action, place]) => ({ action: action as "click", place: placeOf(place), held: heldOf(held) }),
  ],
  [`drag (${PLACE}) to (${PLACE})`, ([from, to]) => ({ action: "drag", place: placeOf(from), to: placeOf(to) })],
  [
    `drop ((?:${TEXT} )+)on (${PLACE})`,
    ([paths, place]) => ({
      action: "drop",
      paths: [...paths.matchAll(new RegExp(TEXT, "g"))].map(([path]) => textOf(path)),
      place: placeOf(place),
    }),
  ],
  [`key ${HELD}(\\S+)`, ([held, key]) => ({ action: "key", key: key === "Space" ? " " : key, held: heldOf(held) })],
  [
    `(type|screenshot|wait) (${TEXT})`,
    ([action, text]) => ({ action: action === "wait" ? "await" : (action as "type"), text: textOf(text) }),
  ],
  ["(wheel|wait) (-?\\d+)", ([action, amount]) => ({ action: action as "wheel", amount: Number(amount) })],
  ["resize (\\d+),(\\d+)", ([width, height]) => ({ action: "resize", width: Number(width), height: Number(height) })],
  ["(close|texts)", ([action]) => ({ action: action as "close" })],
];

/** Steps are separated by semicolons or line ends. */
export function parseScript(script: string): Step[] {
  const lines = script.match(new RegExp(`(?:${TEXT}|[^;\\r\\n])+`, "g")) ?? [];
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .map(parseStep);
}

function parseStep(line: string): Step {
  for (const [pattern, make] of FORMS) {
    const match = new RegExp(`^${pattern}$`).exec(line);
    if (match) return make(match.slice(1));
  }
  throw new EveMakerError("bad-input-script", {
    message: `This step of the input is not understood: ${line}`,
    hint: 'Steps look like: click "OK"; click 10,20; type "text"; key Control+a; wheel 3; wait "Done"; texts',
  });
}

function textOf(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\(.)/g, (_, char) => (char === "n" ? "\n" : char === "t" ? "\t" : char));
}

function heldOf(prefix: string): string[] {
  return prefix.split("+").filter(Boolean);
}

function placeOf(words: string): Place {
  const [, text, occurrence = 1, x = 0, y = 0] =
    new RegExp(`^(${TEXT})?(?:#(\\d+))? ?(?:(-?\\d+),(-?\\d+))?$`).exec(words) ?? [];
  return {
    text: text === undefined ? undefined : textOf(text),
    occurrence: Number(occurrence),
    x: Number(x),
    y: Number(y),
  };
}
