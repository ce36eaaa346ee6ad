// Writes random Java methods: arithmetic of every type inside loops, switches, handlers and points where a thread blocks.

const TYPES = ["int", "long", "float", "double"];
const LITERALS = {
  int: ["0", "1", "-1", "7", "31", "32", "255", "65536", "2147483647", "-2147483648"],
  long: [
    "0L",
    "1L",
    "-1L",
    "33L",
    "64L",
    "4294967296L",
    "1000000007L",
    "9007199254740993L",
    "Long.MAX_VALUE",
    "Long.MIN_VALUE",
  ],
  float: ["0f", "-0f", "0.1f", "3.5f", "1e30f", "Float.NaN"],
  double: ["0.0", "-0.0", "0.1", "-2.5", "1e19", "1e300", "Double.NaN"],
};

export function randomProgram(name, seed, methodCount) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1103515245) + 12345) | 0;
    return (state >>> 8) % limit;
  };
  const pick = (items) => items[below(items.length)];
  const choose = (...makers) => pick(makers)();
  const isWhole = (type) => type === "int" || type === "long";
  const place = (type, depth) =>
    choose(
      () => `${type[0]}${below(3)}`,
      () => `${type[0]}${below(3)}`,
      () => `self.${type}Field`,
      () => `${type}Static`,
      () => `${type}s[${expression("int", depth - 1)} & ${pick([3, 3, 3, 4])}]`,
    );
  const operator = (type) =>
    pick(["+", "-", "*", "+", "-", "*", "/", "%", ...(isWhole(type) ? ["&", "|", "^", "<<", ">>", ">>>"] : [])]);

  function expression(type, depth) {
    if (depth <= 0) return below(3) === 0 ? `(${pick(LITERALS[type])})` : `${type[0]}${below(3)}`;
    const inner = (of = type) => expression(of, depth - 1);
    const binary = () => `(${inner()} ${operator(type)} ${inner()})`;
    return choose(
      binary,
      binary,
      binary,
      () => place(type, depth),
      () => `(-${inner()})`,
      () => `((${type}) ${pick(["", "", "(byte) ", "(char) ", "(short) "])}${inner(pick(TYPES))})`,
      () => `(${condition(depth - 1)} ? ${inner()} : ${inner()})`,
      () => `(${place(type, depth)} ${pick(["", operator(type)])}= ${inner()})`,
      () => `(${place(type, depth)}${pick(["++", "--"])})`,
      () => `pause(${inner()})`,
    );
  }

  function condition(depth) {
    const type = pick(TYPES);
    if (depth > 0 && below(3) === 0)
      return `(${pick(["", "!"])}${condition(depth - 1)} ${pick(["&&", "||"])} ${condition(depth - 1)})`;
    return `(${expression(type, depth)} ${pick(["<", "<=", "==", "!=", ">", ">="])} ${expression(type, depth)})`;
  }

  function statement(depth, loops) {
    const block = (within = loops) =>
      `{ ${Array.from({ length: 1 + below(3) }, () => statement(depth - 1, within)).join(" ")} }`;
    const type = pick(TYPES);
    const jumps = [
      ...loops.flatMap((label) => [`break ${label}`, `continue ${label}`]),
      "throw new IllegalStateException()",
    ];
    const assign = () => `mix(${place(type, 1)} = ${expression(type, 3)});`;
    if (depth === 0) return below(5) === 0 ? `if ${condition(1)} ${pick(jumps)};` : assign();
    const label = `n${depth}`;
    return choose(
      assign,
      () => `if ${condition(2)} ${block()} else ${block()}`,
      () => `${label}: for (int ${label} = 0; ${label} < 3; ${label}++) ${block([...loops, label])}`,
      () => `{ long ${label} = 0; ${label}: do ${block([...loops, label])} while (${label}++ < 2); }`,
      () =>
        `switch (${expression("int", 1)} & 3) { case 0: ${block()} case ${pick([1, 900])}: ${block()} break; default: ${block()} }`,
      () =>
        `try ${block()} catch (${pick(["Arithmetic", "Runtime", "IndexOutOfBounds"])}Exception e${depth}) ${block()}`,
      () => `try ${block()} finally ${block()}`,
      () => `synchronized (self) ${block()}`,
    );
  }

  const locals = TYPES.flatMap((type) => [0, 1, 2].map((index) => ({ type, name: `${type[0]}${index}` })));
  const method = (index) => `
    static ${pick(["", "synchronized "])}void m${index}(${name} self, int seed) {
      ${locals.map(({ type, name }, at) => `${type} ${name} = (${type}) ((seed + ${at}) * 0x9e3779b97f4a7c15L >> ${below(60)});`).join(" ")}
      ${[1, 2, 3].map(() => `try { ${statement(3, [])} } catch (RuntimeException e) { mix(e.getClass().getName().length()); }`).join("\n")}
      ${locals.map(({ name }) => `mix(${name});`).join(" ")}
    }`;
  const indexes = Array.from({ length: methodCount }, (_, index) => index);
  return `public class ${name} {
    static long hash;
    static void mix(long value) { hash = hash * 31 + value + (hash >>> 40); }
    static void mix(double value) { mix(Double.doubleToLongBits(value)); }
    ${TYPES.map(
      (type) => `${type} ${type}Field; static ${type} ${type}Static; static ${type}[] ${type}s = {1, 2, 3, 4};
      static ${type} pause(${type} value) { if ((hash & 3) == 0) Thread.yield(); return value; }`,
    ).join("\n")}
    ${indexes.map(method).join("\n")}
    public static void main(String[] args) throws Exception {
      Thread other = new Thread();
      other.start();
      other.join();
      ${name} self = new ${name}();
      ${indexes.map((index) => `for (int seed = 0; seed < 20; seed++) m${index}(self, seed); System.out.println("m${index} " + hash);`).join("\n")}
    }
  }`;
}
