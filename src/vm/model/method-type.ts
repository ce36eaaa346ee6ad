import { type MethodDescriptor, parseMethodDescriptor } from "../../classfile/descriptor.ts";
import { JavaError } from "./java-error.ts";

/** What a slot of the locals or of the operand stack holds. A `long` and a `double` lie under an `upper`. */
export enum Kind {
  /** Nothing usable, or the result of a `void` method. */
  none,
  int,
  long,
  float,
  double,
  reference,
  returnAddress,
  upper,
}

export function kindOf(descriptor: string): Kind {
  switch (descriptor[0]) {
    case "L":
    case "[":
      return Kind.reference;
    case "V":
      return Kind.none;
    case "J":
      return Kind.long;
    case "D":
      return Kind.double;
    case "F":
      return Kind.float;
    default:
      return Kind.int;
  }
}

export function isWide(kind: Kind): boolean {
  return kind === Kind.long || kind === Kind.double;
}

export interface MethodType extends MethodDescriptor {
  /** Of the parameters, slot by slot. */
  readonly slotKinds: readonly Kind[];
  readonly resultKind: Kind;
  /** If not, the arguments of a `Callable` are the slots as they are. */
  readonly takesDouble: boolean;
}

const known = new Map<string, MethodType>();

export function methodTypeOf(descriptor: string): MethodType {
  return known.get(descriptor) ?? learn(descriptor);
}

function learn(descriptor: string): MethodType {
  const parsed = parseMethodDescriptor(descriptor);
  if (!parsed) throw new JavaError("java/lang/ClassFormatError", `Illegal method descriptor ${descriptor}`);
  const { parameters, result } = parsed;
  const slotKinds: Kind[] = [];
  for (let index = 0; index < parameters.length; index++) {
    const kind = kindOf(parameters[index]);
    slotKinds.push(kind);
    if (isWide(kind)) slotKinds.push(Kind.upper);
  }
  const takesDouble = slotKinds.includes(Kind.double);
  const type = { parameters, result, slotKinds, resultKind: kindOf(result), takesDouble };
  known.set(descriptor, type);
  return type;
}

/** Where the arguments of a `Callable` lie among the locals or on the stack, in which a `double` takes two slots. */
export function argumentPositions({ slotKinds }: MethodType, hasReceiver: boolean): number[] {
  const positions = hasReceiver ? [0] : [];
  const first = positions.length;
  for (let at = 0; at < slotKinds.length; at += slotKinds[at] === Kind.double ? 2 : 1) positions.push(first + at);
  return positions;
}
