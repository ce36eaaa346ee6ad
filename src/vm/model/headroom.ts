// 16 kB of arguments.
const HEADROOM = new Array<number>(2048).fill(0);

/** Overflows the stack now if little is left. In the compiling of a regular expression, that ends V8. */
export function requireHeadroom(): void {
  Reflect.apply(Boolean, undefined, HEADROOM);
}
