// biome-ignore-all lint/suspicious/noAssignInExpressions: an assignment in the source is an expression too.

import { BINARY, call, callMember, type Expression, UNARY, type Value, valuesOf } from "./operators.ts";
import type { Tokens } from "./tokens.ts";

const LITERALS = new Map<string, unknown>(Object.entries({ null: null, true: true, false: false, NaN, Infinity }));
const ASSIGNMENT = /^(?:>>>|>>|<<|[-+*/%&|^])?=$/;

/** An expression that can be assigned to has `assign`. What it names may be worked out twice, so must have no effect. */
type Place = Expression & { assign?: (value: Expression) => Expression };

export function constant(value: unknown): Expression {
  return () => value as Value;
}

export function variable(slot: number): Required<Place> & Expression {
  const read: Expression = (v) => v[slot];
  return Object.assign(read, {
    assign:
      (value: Expression): Expression =>
      (v) =>
        (v[slot] = value(v)),
  });
}

/** The engine's own copy of a name, which it looks up and compares without reading it. */
function interned(name: string): string {
  return Object.keys({ [name]: 0 })[0];
}

function member(holder: Expression, key: string): Place {
  const read: Place = (v) => holder(v)[key];
  read.assign = (value) => (v) => (holder(v)[key] = value(v));
  return read;
}

function element(holder: Expression, index: Expression): Place {
  const read: Place = (v) => holder(v)[index(v)];
  read.assign = (value) => (v) => (holder(v)[index(v)] = value(v));
  return read;
}

/** Turns each expression of the source into a closure. */
export class Expressions {
  constructor(
    private readonly tokens: Tokens,
    private readonly lookUp: (name: string) => Place,
  ) {}

  sequence(): Expression {
    const first = this.single();
    if (!this.tokens.accept(",")) return first;
    const rest = this.sequence();
    return (v) => {
      first(v);
      return rest(v);
    };
  }

  readonly single = (): Expression => {
    const { tokens } = this;
    const left = this.binary(0);
    if (tokens.accept("?")) {
      const ifTrue = this.single();
      tokens.expect(":");
      const ifFalse = this.single();
      return (v) => (left(v) ? ifTrue(v) : ifFalse(v));
    }
    return ASSIGNMENT.test(tokens.current) ? this.update(left, tokens.take().slice(0, -1), this.single()) : left;
  };

  private update(place: Place, sign: string, value: Expression): Expression {
    return place.assign?.(BINARY.get(sign)?.combine(place, value) ?? value) ?? this.tokens.fail();
  }

  private binary(lowest: number): Expression {
    for (let left = this.unary(); ; ) {
      const operator = BINARY.get(this.tokens.current);
      if (!operator || operator.level < lowest) return left;
      this.tokens.take();
      left = operator.combine(left, this.binary(operator.level + 1));
    }
  }

  private unary(): Expression {
    const { tokens } = this;
    const isStep = (): boolean => tokens.current === "++" || tokens.current === "--";
    const step = (sign: string, place: Place): Expression => this.update(place, sign[0], constant(1));
    if (isStep()) return step(tokens.take(), this.unary());
    const operator = UNARY.get(tokens.current);
    if (operator) {
      tokens.take();
      return operator(this.unary()) as Expression;
    }
    const operand = this.chain();
    if (!isStep()) return operand;
    const change = step(tokens.take(), operand);
    return (v) => {
      const before = operand(v);
      change(v);
      return before;
    };
  }

  /** A value, and the members, elements and calls after it. */
  private chain(): Expression {
    const { tokens } = this;
    for (let value = this.primary(); ; ) {
      const holder = value;
      if (tokens.accept(".")) {
        const key = interned(tokens.take());
        value = tokens.accept("(") ? callMember(holder, key, this.items(")")) : member(holder, key);
      } else if (tokens.accept("?.")) {
        const key = interned(tokens.take());
        value = (v) => holder(v)?.[key];
      } else if (tokens.accept("[")) {
        value = element(holder, this.single());
        tokens.expect("]");
      } else if (tokens.accept("(")) {
        value = call(holder, this.items(")"));
      } else {
        return value;
      }
    }
  }

  private primary(): Expression {
    const { tokens } = this;
    const token = tokens.take();
    if (token === "(") {
      const inner = this.sequence();
      tokens.expect(")");
      return inner;
    }
    if (token === "[") {
      const items = this.items("]");
      return (v) => valuesOf(items, v) as unknown as Value;
    }
    if (token === "new") {
      const type = this.primary();
      const items = tokens.accept("(") ? this.items(")") : [];
      return items.length === 0 ? (v) => new (type(v))() : (v) => new (type(v))(...valuesOf(items, v));
    }
    if (token[0] === '"') return constant(interned(token.slice(1, -1)));
    if (token[0] >= "0" && token[0] <= "9") return constant(Number(token));
    return LITERALS.has(token) ? constant(LITERALS.get(token)) : this.lookUp(token);
  }

  private items(end: string): Expression[] {
    return this.tokens.list(end, this.single);
  }
}
