import fc from "fast-check";
import { EveMakerError } from "../../src/diagnostics/error.ts";

/** Damages `sample` in seeded ways, and fails if `read` throws anything but an EveMakerError. FUZZ_RUNS lengthens it. */
export async function survivesDamage(sample, read, runs = 200) {
  // Headers steer a parser, so they get half of the edits.
  const place = fc.oneof(fc.nat(Math.min(sample.length - 1, 80)), fc.nat(sample.length - 1));
  const edits = fc.array(fc.tuple(place, fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0xff))), { maxLength: 4 });
  const length = fc.option(fc.nat(sample.length), { freq: 2, nil: undefined });
  const property = fc.asyncProperty(edits, length, fc.boolean(), async (changes, end, cut) => {
    const bytes = Uint8Array.from(sample.subarray(0, cut ? end : undefined));
    for (const [at, value] of changes) bytes[at] = value;
    try {
      await read(bytes);
    } catch (error) {
      if (!(error instanceof EveMakerError)) throw error;
    }
  });
  await fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? runs) });
}
