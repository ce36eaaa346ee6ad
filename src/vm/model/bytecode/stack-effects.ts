import { Op } from "../../../classfile/opcodes.ts";
import { isWide, Kind } from "../method-type.ts";

/** The slots that an instruction takes from the operand stack and leaves there, lowest first. */
export interface Effect {
  readonly taken: readonly Kind[];
  readonly left: readonly Kind[];
}

/** The slots of a value, by its kind. */
export const SLOTS_OF: readonly (readonly Kind[])[] = Array.from({ length: Kind.upper }, (_, kind) =>
  kind === Kind.none ? [] : isWide(kind) ? [kind, Kind.upper] : [kind],
);

/** The letter at each `Kind`. From `I` on, it is also the order in which opcodes come in families. */
const LETTERS = " IJFDA";
const family = (pattern: string, letters: string): string[] =>
  Array.from(letters, (each) => pattern.replaceAll("x", each));
const times = (count: number, patterns: string[]): string[] => Array.from({ length: count }, () => patterns).flat();

/** By opcode, for the instructions whose effect does not depend on an operand. */
export function fixedEffects(): (Effect | undefined)[] {
  const effects = new Array<Effect | undefined>(256).fill(undefined);
  const slots = (letters: string): Kind[] => Array.from(letters).flatMap((letter) => SLOTS_OF[LETTERS.indexOf(letter)]);
  const from = (first: Op, patterns: string[]): void =>
    patterns.forEach((pattern, index) => {
      const [taken, left] = pattern.split(">");
      effects[first + index] = { taken: slots(taken), left: slots(left) };
    });
  from(Op.nop, [">", ...family(">x", "AIIIIIIIJJFFFDDII")]);
  from(Op.iaload, family("AI>x", "IJFDAIII"));
  from(Op.iastore, family("AIx>", "IJFDAIII"));
  from(Op.iadd, [...times(5, family("xx>x", "IJFD")), ...family("x>x", "IJFD")]);
  from(Op.ishl, [...family("xI>x", "IJIJIJ"), ...family("xx>x", "IJIJIJ")]);
  from(Op.i2l, [...family("I>x", "JFD"), ...family("J>x", "IFD"), ...family("F>x", "IJD"), ...family("D>x", "IJF")]);
  from(Op.i2b, [...times(3, ["I>I"]), ...family("xx>I", "JFFDD")]);
  from(Op.ifeq, [...times(6, ["I>"]), ...family("xx>", "IIIIIIAA"), ">"]);
  from(Op.tableswitch, [...family("x>", "IIIJFDA"), ">"]);
  from(Op.new, [">A", "I>A", "I>A", "A>I", "A>", "A>A", "A>I", "A>", "A>"]);
  from(Op.ifnull, ["A>", "A>", ">"]);
  return effects;
}
