import { BOX_CLASSES } from "../model/library-contract.ts";
import type { Loader } from "../model/loader.ts";
import { isReferenceType } from "../model/members.ts";
import type { Callable } from "../model/values.ts";
import type { CodeUnit } from "../runtime/code-unit.ts";
import { longToDouble, longToFloat } from "../runtime/long.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { andThen } from "../runtime/threads/frames.ts";
import { directCallee } from "./call-targets.ts";
import { castStatement } from "./type-tests.ts";

/** The variables that hold a value of that type. */
export function slotNames(name: string, descriptor: string): string[] {
  return descriptor === "J" ? [name, `${name}h`] : [name];
}

/** The variables of each parameter: `a0`, `a1` and so on. */
export function parameterSlots(parameters: readonly string[]): string[][] {
  return parameters.map((type, index) => slotNames(`a${index}`, type));
}

/** For generated code that has unwound before it began its work. */
export function callAgain(method: Callable, slots: unknown[]): unknown {
  return andThen(undefined, () => method(...slots));
}

/** Writes the casts, boxing and widening between a functional interface and the method behind it. */
export class Converter {
  private statements = "";

  constructor(
    private readonly runtime: Runtime,
    private readonly unit: CodeUnit,
    private readonly loader: Loader,
  ) {}

  /** What must run before the expressions returned so far. */
  takeStatements(): string {
    const { statements } = this;
    this.statements = "";
    return statements;
  }

  cast(value: string, descriptor: string): void {
    const { runtime, unit, loader } = this;
    const type = loader.loadType(descriptor);
    this.statements += castStatement(unit.refer(runtime.checks), value, type, unit.refer(type));
  }

  /** Takes and returns an expression for each slot. Only an expression that is returned as a result may unwind. */
  convert(slots: string[], from: string, to: string, isResult = false): string[] {
    const { runtime, unit } = this;
    if (isReferenceType(to)) {
      if (isReferenceType(from) && isResult) this.cast(slots[0], to);
      if (isReferenceType(from)) return slots;
      if (!isResult) return [`${unit.refer(runtime.boxes)}.box("${from}",${slots})`];
      const factory = runtime.boxes.factoryOf(from);
      return [`${directCallee(runtime, unit, factory, factory.owner.initialized)}(${slots})`];
    }
    if (!isReferenceType(from)) return this.widen(slots, from, to);
    const primitive = Object.keys(BOX_CLASSES).find((each) => from === `L${BOX_CLASSES[each]};`) ?? to;
    this.cast(slots[0], `L${BOX_CLASSES[primitive]};`);
    const fields = primitive === "J" ? ["$value", "h$value"] : ["$value"];
    return this.widen(
      fields.map((field) => `${slots[0]}.${field}`),
      primitive,
      to,
    );
  }

  private widen(slots: string[], from: string, to: string): string[] {
    if (from === to) return slots;
    if (from === "J") return [`${this.unit.refer(to === "F" ? longToFloat : longToDouble)}(${slots})`];
    if (to === "J") return [slots[0], `${slots[0]}>>31`];
    return to === "F" ? [`${this.unit.refer(Math.fround)}(${slots})`] : slots;
  }
}
