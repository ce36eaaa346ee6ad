import { constant, Expressions, variable } from "./expressions.ts";
import type { Value, Variables } from "./operators.ts";
import { type ClosureScript, running, Slot } from "./running-calls.ts";
import { runSteps, Statements } from "./statements.ts";
import { Tokens } from "./tokens.ts";

/**
 * Gives `(function name(parameters){body})` its meaning without `eval`. It knows the JavaScript that the VM generates:
 * no inner functions, no object literals, and no globals, only the names in `outer`.
 */
export function closureFunction(source: string, outer: ReadonlyMap<string, unknown>, scriptName: string): unknown {
  const tokens = new Tokens(source);
  const slots = new Map<string, number>([["this", Slot.receiver]]);
  const declare = (name: string): number => {
    if (!slots.has(name)) slots.set(name, Slot.receiver + slots.size);
    return slots.get(name) as number;
  };
  tokens.expect("(");
  tokens.expect("function");
  const ownName = tokens.take();
  const expressions = new Expressions(tokens, (name) => {
    const slot = slots.get(name);
    if (slot !== undefined) return variable(slot);
    return outer.has(name) ? constant(outer.get(name)) : name === ownName ? constant(run) : tokens.fail(name);
  });
  const statements = new Statements(tokens, expressions, declare);
  const { steps, lineByStep } = statements;
  tokens.expect("(");
  const parameterCount = tokens.list(")", () => {
    const parameter = variable(declare(tokens.take()));
    if (!tokens.accept("=")) return;
    const fallback = expressions.single();
    statements.perform(parameter.assign((v) => parameter(v) ?? fallback(v)));
  }).length;
  statements.statement();
  // Filled, since the engine reads an array with holes more slowly.
  const blank = Array.from({ length: Slot.receiver + slots.size }) as Variables;
  blank[Slot.script] = { name: scriptName, lineByStep } satisfies ClosureScript as unknown as Value;

  function run(this: Value, ...values: Value[]): Value {
    const variables = blank.slice();
    variables[Slot.receiver] = this;
    for (let at = 0; at < parameterCount; at++) variables[Slot.firstFree + at] = values[at];
    const caller = running.innermost;
    variables[Slot.caller] = caller as unknown as Value;
    running.innermost = variables;
    try {
      runSteps(steps, variables, 0, steps.length);
    } finally {
      running.innermost = caller;
    }
    return variables[Slot.result];
  }
  return run;
}
