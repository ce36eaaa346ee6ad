import type * as Pako from "pako";
import { JavaError } from "../../model/java-error.ts";
import { unsigned } from "../bytes.ts";
import type { NativeMethods } from "../native.ts";

const DEFLATED = 8;
const WINDOW_BITS = 15;
const MEMORY_LEVEL = 8;

/** The fields of pako's deflate state that zlib's deflateParams sets; pako does not export that function. */
interface DeflateParameters {
  level: number;
  strategy: number;
  good_match: number;
  max_lazy_match: number;
  nice_match: number;
  max_chain_length: number;
}

/** Java calls `load` and waits for it before any other of these natives. */
export function zlibNatives(): NativeMethods {
  let pako: typeof Pako;
  const newDeflater = (level: number, strategy: Pako.Z_Strategy, raw: boolean): Pako.ZStream => {
    const stream = new pako.ZStream();
    // The last argument picks zlib's own hash function, and so its exact output.
    pako.zlibDeflateInit2(stream, level, DEFLATED, raw ? -WINDOW_BITS : WINDOW_BITS, MEMORY_LEVEL, strategy, true);
    return stream;
  };
  const parametersOf = (stream: Pako.ZStream): DeflateParameters =>
    (stream as unknown as { state: DeflateParameters }).state;
  return {
    async load(): Promise<void> {
      pako = await import("pako");
    },
    newDeflater,
    newInflater(raw: boolean): Pako.ZStream {
      const stream = new pako.ZStream();
      pako.zlibInflateInit2(stream, raw ? -WINDOW_BITS : WINDOW_BITS);
      return stream;
    },
    setParameters(stream: Pako.ZStream, level: number, strategy: Pako.Z_Strategy): void {
      const model = parametersOf(newDeflater(level, strategy, true));
      const { good_match, max_lazy_match, nice_match, max_chain_length } = model;
      const tuning = { good_match, max_lazy_match, nice_match, max_chain_length };
      Object.assign(parametersOf(stream), tuning, { level: model.level, strategy });
    },
    restart: (stream: Pako.ZStream, deflating: boolean) =>
      void (deflating ? pako.zlibDeflateReset(stream) : pako.zlibInflateReset(stream)),
    useDictionary(stream: Pako.ZStream, deflating: boolean, bytes: Int8Array, offset: number, length: number): void {
      const set = deflating ? pako.zlibDeflateSetDictionary : pako.zlibInflateSetDictionary;
      if (set(stream, unsigned(bytes, offset, length)) !== pako.Z_OK) {
        throw new JavaError("java/lang/IllegalArgumentException");
      }
    },
    adlerOf: (stream: Pako.ZStream) => stream.adler | 0,
    messageOf: (stream: Pako.ZStream) => stream.msg || null,
    /** `window` holds the offset and length of the input, then of the output; the lengths become what is left. */
    step(
      stream: Pako.ZStream,
      deflating: boolean,
      input: Int8Array,
      output: Int8Array,
      window: Int32Array,
      flush: Pako.Z_FlushMode,
    ): number {
      stream.input = unsigned(input, window[0], window[1]);
      stream.next_in = 0;
      stream.avail_in = window[1];
      stream.output = unsigned(output, window[2], window[3]) as Uint8Array<ArrayBuffer>;
      stream.next_out = 0;
      stream.avail_out = window[3];
      const status = deflating ? pako.zlibDeflate(stream, flush) : pako.zlibInflate(stream, flush);
      window[1] = stream.avail_in;
      window[3] = stream.avail_out;
      return status;
    },
  };
}
