import type { Expressions } from "./expressions.ts";
import type { Expression, Value, Variables } from "./operators.ts";
import { Slot, traceOf } from "./running-calls.ts";
import type { Tokens } from "./tokens.ts";

/** Returns the number of the next step. */
export type Step = (variables: Variables) => number;

const RETURNED = -1;

/** The number of a step that may not have been written yet. */
interface Target {
  at: number;
}

/** Where `break` and `continue` go, by label. The empty label is for those that name none. */
type Exits = Record<string, Target | undefined>;

/** Runs steps from `start` until one goes outside the range, and returns where to. */
export function runSteps(steps: readonly Step[], variables: Variables, start: number, end: number): number {
  let at = start;
  try {
    while (at >= start && at < end) {
      variables[Slot.step] = at as Value;
      at = steps[at](variables);
    }
  } catch (thrown) {
    if (thrown instanceof Error) traceOf(thrown);
    throw thrown;
  }
  return at;
}

/** Turns statements into one flat list of steps, so that nesting takes no stack when they run. */
export class Statements {
  readonly steps: Step[] = [];
  readonly lineByStep: number[] = [];
  private breaks: Exits = {};
  private continues: Exits = {};
  private line = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly expressions: Expressions,
    /** Returns the variable's slot. */
    private readonly declare: (name: string) => number,
  ) {}

  statement(label = ""): void {
    const { tokens } = this;
    this.line = tokens.line;
    if (tokens.accept("{")) {
      while (!tokens.accept("}")) this.statement();
    } else if (tokens.following === ":") {
      this.labelled();
    } else if (tokens.accept("if")) {
      this.conditional();
    } else if (tokens.current === "for" || tokens.current === "while") {
      this.loop(label);
    } else if (tokens.accept("switch")) {
      this.selection();
    } else if (tokens.accept("try")) {
      this.attempt();
    } else {
      this.simple();
      if (tokens.current !== "}") tokens.expect(";");
    }
  }

  perform(action: Expression): void {
    const next = this.steps.length + 1;
    this.add((v) => {
      action(v);
      return next;
    });
  }

  private simple(): void {
    const { tokens, expressions } = this;
    if (tokens.accept("var")) {
      do {
        this.declare(tokens.current);
        if (tokens.following === "=") this.perform(expressions.single());
        else tokens.take();
      } while (tokens.accept(","));
    } else if (tokens.current === "break" || tokens.current === "continue") {
      const exits = tokens.take() === "break" ? this.breaks : this.continues;
      this.jump(exits[this.isAtEnd() ? "" : tokens.take()] ?? tokens.fail());
    } else if (tokens.accept("return")) {
      const result = this.isAtEnd() ? undefined : expressions.sequence();
      this.add((v) => {
        v[Slot.result] = result?.(v) as Value;
        return RETURNED;
      });
    } else if (tokens.accept("throw")) {
      const thrown = expressions.sequence();
      this.add((v) => {
        throw thrown(v);
      });
    } else if (!this.isAtEnd()) {
      this.perform(expressions.sequence());
    }
  }

  private labelled(): void {
    const label = this.tokens.take();
    this.tokens.take();
    const end = { at: 0 };
    this.breaks[label] = end;
    this.statement(label);
    this.place(end);
  }

  private conditional(): void {
    const otherwise = { at: 0 };
    this.jumpUnless(this.inParentheses(), otherwise);
    this.statement();
    const [hasElse, end] = [this.tokens.accept("else"), { at: 0 }];
    if (hasElse) this.jump(end);
    this.place(otherwise);
    if (hasElse) this.statement();
    this.place(end);
  }

  private loop(label: string): void {
    const { tokens, expressions } = this;
    const until = (end: string): Expression | undefined => {
      const expression = tokens.current === end ? undefined : expressions.sequence();
      tokens.expect(end);
      return expression;
    };
    const isWhile = tokens.take() === "while";
    tokens.expect("(");
    if (!isWhile) this.statement();
    const [start, next, end] = [{ at: this.steps.length }, { at: 0 }, { at: 0 }];
    const test = until(isWhile ? ")" : ";");
    const advance = isWhile ? undefined : until(")");
    if (test) this.jumpUnless(test, end);
    const outer = [this.breaks[""], this.continues[""]];
    this.breaks[""] = end;
    this.continues[""] = this.continues[label] = advance ? next : start;
    this.statement();
    [this.breaks[""], this.continues[""]] = outer;
    this.place(next);
    if (advance) this.perform(advance);
    this.jump(start);
    this.place(end);
  }

  private selection(): void {
    const { tokens, steps } = this;
    const key = this.inParentheses();
    const cases = new Map<Value, number>();
    const [end, outer] = [{ at: 0 }, this.breaks[""]];
    let otherwise = end;
    this.add((v) => cases.get(key(v)) ?? otherwise.at);
    this.breaks[""] = end;
    tokens.expect("{");
    while (!tokens.accept("}")) {
      if (tokens.accept("case")) cases.set(this.expressions.single()([]), steps.length);
      else if (tokens.accept("default")) otherwise = { at: steps.length };
      else {
        this.statement();
        continue;
      }
      tokens.expect(":");
    }
    this.breaks[""] = outer;
    this.place(end);
  }

  /** Has a `catch`, or else a `finally` that does not jump. */
  private attempt(): void {
    const { tokens, steps } = this;
    const guard = steps.length;
    const [start, end] = [guard + 1, { at: 0 }];
    this.jump(end);
    this.statement();
    this.jump(end);
    const handler = steps.length;
    if (tokens.accept("catch")) {
      const slot = this.declare(tokens.accept("(") ? tokens.list(")", () => tokens.take())[0] : "");
      steps[guard] = (v) => {
        try {
          return runSteps(steps, v, start, handler);
        } catch (thrown) {
          v[slot] = thrown as Value;
          return handler;
        }
      };
    } else {
      tokens.expect("finally");
      steps[guard] = (v) => {
        try {
          return runSteps(steps, v, start, handler);
        } finally {
          runSteps(steps, v, handler, end.at);
        }
      };
    }
    this.statement();
    this.place(end);
  }

  private isAtEnd(): boolean {
    return this.tokens.current === ";" || this.tokens.current === "}";
  }

  private inParentheses(): Expression {
    this.tokens.expect("(");
    const expression = this.expressions.sequence();
    this.tokens.expect(")");
    return expression;
  }

  private place(target: Target): void {
    target.at = this.steps.length;
  }

  private jump(target: Target): void {
    this.add(() => target.at);
  }

  private jumpUnless(test: Expression, target: Target): void {
    const next = this.steps.length + 1;
    this.add((v) => (test(v) ? next : target.at));
  }

  private add(step: Step): void {
    this.steps.push(step);
    this.lineByStep.push(1 + this.line);
  }
}
