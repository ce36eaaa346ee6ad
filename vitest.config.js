import { defineConfig } from "vitest/config";

// Many tests start javac or the command itself, which takes seconds on a busy machine.
export default defineConfig({ test: { include: ["test/**/*.test.ts"], testTimeout: 60_000, hookTimeout: 60_000 } });
