import type { Loader } from "../classes/loader.ts";
import { isReferenceType } from "../classes/members.ts";
import { directCallee } from "../compiler/call-targets.ts";
import type { CodeUnit } from "../compiler/code-unit.ts";
import { castStatement } from "../compiler/objects.ts";
import { BOX_CLASSES } from "../runtime/boxes.ts";
import { longToDouble, longToFloat } from "../runtime/long.ts";
import type { Vm } from "../vm.ts";

/** The variables that hold a value of that type. */
export function slotNames(name: string, descriptor: string): string[] {
  return descriptor === "J" ? [name, `${name}h`] : [name];
}

/** Writes the casts, boxing and widening between a functional interface and the method behind it. */
export class Converter {
  private statements = "";

  constructor(
    private readonly vm: Vm,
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
    this.statements += castStatement(this.vm, this.unit, value, this.loader.loadType(descriptor));
  }

  /** Takes and returns an expression for each slot. Only an expression that is returned as a result may unwind. */
  convert(slots: string[], from: string, to: string, isResult = false): string[] {
    const { vm, unit } = this;
    if (isReferenceType(to)) {
      if (isReferenceType(from) && isResult) this.cast(slots[0], to);
      if (isReferenceType(from)) return slots;
      if (!isResult) return [`${unit.refer(vm.boxes)}.box("${from}",${slots})`];
      const factory = vm.boxes.factoryOf(from);
      return [`${directCallee(vm, unit, factory, factory.owner.initialized)}(${slots})`];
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
