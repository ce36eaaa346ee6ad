import type { ClassSource } from "../../model/loader.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import type { NativeMethods } from "../native.ts";

export function classPlaceNatives(runtime: Runtime): NativeMethods {
  const library: ClassSource = { read: (name) => runtime.boot.readResource(name) };
  const places = [library, ...(runtime.app.sources ?? [])];
  return {
    count: () => places.length,
    read(place: number, name: string) {
      const content = places[place].read(name);
      return content ? new Uint8Array(content) : null;
    },
    holds: (place: number, name: string) => places[place].holds?.(name) ?? places[place].read(name) !== undefined,
    location: (place: number) => places[place].location?.() ?? null,
  };
}
