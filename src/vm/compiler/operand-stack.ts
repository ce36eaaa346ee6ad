export type Relation = "===" | "!==" | "<" | ">=" | ">" | "<=";

/**
 * One slot of the operand stack, as an expression that has no effect and reads nothing but variables, so that it may
 * be evaluated late or never. A `long` is its low half under its high half, and a `double` is under `PADDING`.
 */
export class Value {
  /** Of a number known at compile time. */
  constant: number | undefined;
  nonNull = false;
  /** For either half of a product of `long`s, the halves of its factors. */
  factors: string | undefined;
  /** A shorter way to test `value <relation> 0`, where there is one. */
  compareWithZero: ((relation: Relation) => string | undefined) | undefined;

  constructor(
    readonly js: string,
    /** A variable or literal, which is cheap to write twice. */
    readonly isAtom: boolean,
    /** `localBit` of each local that it reads, and `READS_STACK_VARIABLE`. */
    readonly reads: number,
    /** It reads only temporaries numbered below this. */
    readonly temporaries: number,
  ) {}
}

const READS_STACK_VARIABLE = 1 << 30;
const LONGEST_EXPRESSION = 160;

function localBit(index: number): number {
  return 1 << (index % 30);
}

export function local(index: number): Value {
  return new Value(`l${index}`, true, localBit(index), 0);
}

/** A literal, or the name of a value that the code refers to. */
export function fixed(js: string): Value {
  return new Value(js, true, 0, 0);
}

export function number(constant: number): Value {
  const value = fixed(Object.is(constant, -0) ? "(-0)" : constant < 0 ? `(${constant})` : `${constant}`);
  value.constant = constant;
  return value;
}

const PADDING = fixed("0");

/** An expression over `operands`. It must be in parentheses or as tightly bound. */
export function derived(js: string, ...operands: Value[]): Value {
  let reads = 0;
  let temporaries = 0;
  for (let index = 0; index < operands.length; index++) {
    reads |= operands[index].reads;
    temporaries = Math.max(temporaries, operands[index].temporaries);
  }
  return new Value(js, false, reads, temporaries);
}

/** The operand stack at compile time. Locals are `l0`..., temporaries `t0`..., and `s0`... carry slots between blocks. */
export class OperandStack {
  slots: Value[] = [];
  temporaryCount = 0;
  stackVariableCount = 0;
  /** Temporaries below this may be in use by the current instruction. */
  private firstFree = 0;

  constructor(private readonly emit: (statement: string) => void) {}

  startBlock(height: number): void {
    this.slots = [];
    for (let index = 0; index < height; index++) this.slots.push(new Value(`s${index}`, true, READS_STACK_VARIABLE, 0));
    this.stackVariableCount = Math.max(this.stackVariableCount, height);
  }

  /** Lets new temporaries reuse those of the slots popped so far. */
  releaseOperands(): void {
    this.firstFree = 0;
  }

  push(value: Value): void {
    this.slots.push(value.js.length > LONGEST_EXPRESSION ? this.evaluate(value.js) : value);
  }

  pushWide(first: Value, second = PADDING): void {
    this.reserve(second);
    this.push(first);
    this.push(second);
  }

  pop(): Value {
    return this.reserve(this.slots.pop() as Value);
  }

  popDouble(): Value {
    this.slots.pop();
    return this.pop();
  }

  /** Pops a slot as a variable or literal. */
  popAtom(): Value {
    return this.atom(this.pop());
  }

  atom(value: Value): Value {
    return value.isAtom ? value : this.evaluate(value.js);
  }

  /** Evaluates an expression now, into a temporary. */
  evaluate(js: string): Value {
    const temporary = this.newTemporary();
    this.emit(`${temporary.js}=${js};`);
    return temporary;
  }

  newTemporary(): Value {
    let index = this.firstFree;
    for (let slot = 0; slot < this.slots.length; slot++) index = Math.max(index, this.slots[slot].temporaries);
    this.firstFree = index + 1;
    this.temporaryCount = Math.max(this.temporaryCount, index + 1);
    return new Value(`t${index}`, true, 0, index + 1);
  }

  /** Evaluates every slot that would change its meaning if that local were assigned. */
  detachFrom(index: number): void {
    const { slots } = this;
    for (let slot = 0; slot < slots.length; slot++) {
      if (slots[slot].reads & localBit(index)) slots[slot] = this.evaluate(slots[slot].js);
    }
  }

  readsLocal(value: Value, index: number): boolean {
    return (value.reads & localBit(index)) !== 0;
  }

  /** Moves each slot to its `s` variable. Returns `test`, evaluated beforehand if the moves could change it. */
  endBlock(test = PADDING): Value {
    const { slots } = this;
    const isInPlace = (slot: Value, index: number): boolean => slot.js === `s${index}`;
    if (slots.every(isInPlace)) return test;
    const saved = (value: Value): Value => (value.reads & READS_STACK_VARIABLE ? this.evaluate(value.js) : value);
    const savedTest = saved(test);
    const sources = slots.map((slot, index) => (isInPlace(slot, index) ? "" : `s${index}=${saved(slot).js};`));
    this.emit(sources.join(""));
    this.stackVariableCount = Math.max(this.stackVariableCount, slots.length);
    return savedTest;
  }

  private reserve(value: Value): Value {
    if (value.temporaries > this.firstFree) this.firstFree = value.temporaries;
    return value;
  }
}
