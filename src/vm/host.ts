import type { IoHost } from "./host/io.ts";

export interface Host extends IoHost {}
