/** Whatever generated code holds. It is used as the source says, and fails as the source would. */
export type Value = number & Dynamic;

interface Dynamic {
  (...values: Value[]): Value;
  new (...values: Value[]): Value;
  [key: string]: Value;
}

/** The variables of one call. */
export type Variables = Value[];

export type Expression = (variables: Variables) => Value;

type Operation = (a: Expression, b: Expression) => (variables: Variables) => unknown;

/** From the loosest binding to the tightest. */
const LEVELS: Record<string, Operation>[] = [
  { "||": (a, b) => (v) => a(v) || b(v), "??": (a, b) => (v) => a(v) ?? b(v) },
  { "&&": (a, b) => (v) => a(v) && b(v) },
  { "|": (a, b) => (v) => a(v) | b(v) },
  { "^": (a, b) => (v) => a(v) ^ b(v) },
  { "&": (a, b) => (v) => a(v) & b(v) },
  { "===": (a, b) => (v) => a(v) === b(v), "!==": (a, b) => (v) => a(v) !== b(v) },
  {
    "<": (a, b) => (v) => a(v) < b(v),
    ">": (a, b) => (v) => a(v) > b(v),
    "<=": (a, b) => (v) => a(v) <= b(v),
    ">=": (a, b) => (v) => a(v) >= b(v),
    instanceof: (a, b) => (v) => (a(v) as unknown) instanceof b(v),
  },
  { "<<": (a, b) => (v) => a(v) << b(v), ">>": (a, b) => (v) => a(v) >> b(v), ">>>": (a, b) => (v) => a(v) >>> b(v) },
  { "+": (a, b) => (v) => a(v) + b(v), "-": (a, b) => (v) => a(v) - b(v) },
  { "*": (a, b) => (v) => a(v) * b(v), "/": (a, b) => (v) => a(v) / b(v), "%": (a, b) => (v) => a(v) % b(v) },
];

interface Binary {
  level: number;
  combine(a: Expression, b: Expression): Expression;
}

export const BINARY = new Map(
  LEVELS.flatMap((operations, level) =>
    Object.entries(operations).map(([sign, combine]) => [sign, { level, combine } as Binary]),
  ),
);

export const UNARY = new Map<string, (a: Expression) => (variables: Variables) => unknown>([
  ["!", (a) => (v) => !a(v)],
  ["-", (a) => (v) => -a(v)],
  ["+", (a) => (v) => +a(v)],
  ["~", (a) => (v) => ~a(v)],
  ["typeof", (a) => (v) => typeof a(v)],
  ["void", (a) => (v) => void a(v)],
]);

export function valuesOf(items: readonly Expression[], variables: Variables): Value[] {
  const values: Value[] = [];
  for (const item of items) values.push(item(variables));
  return values;
}

export function call(callee: Expression, items: readonly Expression[]): Expression {
  const [a, b, c] = items;
  if (items.length === 1) return (v) => callee(v)(a(v));
  if (items.length === 2) return (v) => callee(v)(a(v), b(v));
  if (items.length === 3) return (v) => callee(v)(a(v), b(v), c(v));
  return (v) => callee(v)(...valuesOf(items, v));
}

export function callMember(holder: Expression, key: string, items: readonly Expression[]): Expression {
  const [a, b, c] = items;
  if (items.length === 1) return (v) => holder(v)[key](a(v));
  if (items.length === 2) return (v) => holder(v)[key](a(v), b(v));
  if (items.length === 3) return (v) => holder(v)[key](a(v), b(v), c(v));
  return (v) => holder(v)[key](...valuesOf(items, v));
}
