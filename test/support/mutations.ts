import fc from "fast-check";
import { EveMakerError } from "../../src/diagnostics/error.ts";

const EDGES = ["00", "7f", "80", "ff", "0000", "ffff", "00000000", "7fffffff", "ffffff7f", "80000000", "ffffffff"];

/** Damaged copies of `sample`: bytes replaced, removed or repeated, and the end cut off. */
function damaged(sample) {
  // Headers steer a parser, so they get half of the edits.
  const place = fc.oneof(fc.nat(Math.min(sample.length - 1, 80)), fc.noBias(fc.nat(sample.length - 1)));
  const replacement = fc.oneof(
    fc.uint8Array({ minLength: 1, maxLength: 1 }),
    fc.constantFrom(...EDGES.map((hex) => Buffer.from(hex, "hex"))),
  );
  const piece = fc.tuple(place, fc.nat(40)).map(([at, length]) => sample.subarray(at, at + length));
  const edit = fc.oneof(
    { weight: 6, arbitrary: replacement.map((added) => ({ removed: added.length, added })) },
    { weight: 1, arbitrary: fc.record({ removed: fc.nat(40), added: piece }) },
    { weight: 1, arbitrary: fc.constant({ removed: Infinity, added: Buffer.alloc(0) }) },
  );
  const apply = (bytes, [at, { removed, added }]) =>
    Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
  return fc
    .array(fc.tuple(place, edit), { minLength: 1, maxLength: 4 })
    .map((edits) => Uint8Array.from(edits.reduce(apply, sample)));
}

/** Damages `sample` in seeded ways, and fails if `read` throws anything but an EveMakerError. FUZZ_RUNS lengthens it. */
export async function survivesDamage(sample, read, runs = 200) {
  const property = fc.asyncProperty(damaged(sample), async (bytes) => {
    try {
      await read(bytes);
    } catch (error) {
      if (!(error instanceof EveMakerError)) throw error;
    }
  });
  await fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? runs) });
}
