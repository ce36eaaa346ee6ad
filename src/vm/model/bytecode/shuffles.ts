/** For the opcodes from `pop` to `swap`: how many slots each takes, and which of them (0 is the lowest) it leaves. */
export const SHUFFLES: readonly [taken: number, left: number[]][] = [
  [1, []],
  [2, []],
  [1, [0, 0]],
  [2, [1, 0, 1]],
  [3, [2, 0, 1, 2]],
  [2, [0, 1, 0, 1]],
  [3, [1, 2, 0, 1, 2]],
  [4, [2, 3, 0, 1, 2, 3]],
  [2, [1, 0]],
];
