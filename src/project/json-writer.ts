import { isDeepStrictEqual } from "node:util";
import type { Source } from "./settings.ts";
import {
  defaultAdvancedTarget,
  defaultSettings,
  defaultSource,
  defaultSplashScreen,
  type ProjectSettings,
} from "./settings.ts";

// Where npm puts the schema, for a project beside its package.json.
const SCHEMA_PATH = "./node_modules/evemaker/schema/project.schema.json";

/** Leaves out what has its default value, so that the file shows what is particular to the project. */
export function formatJsonProject(settings: ProjectSettings): string {
  const shortened = {
    ...settings,
    sources: settings.sources.map(shortSource),
    files: settings.files.map(shortSource),
    nativeLibraries: settings.nativeLibraries.map(shortSource),
    splash: {
      ...settings.splash,
      screens: settings.splash.screens.map((screen) => ({
        image: screen.image,
        ...differences(screen, defaultSplashScreen()),
      })),
    },
    advancedTargets: settings.advancedTargets.map((target) => differences(target, defaultAdvancedTarget())),
  };
  const json = { $schema: SCHEMA_PATH, ...differences(shortened, { ...defaultSettings(), sources: undefined }) };
  return `${JSON.stringify(json, undefined, 2)}\n`;
}

function shortSource(source: Source): object {
  return { path: source.path, ...differences(source, defaultSource()) };
}

function differences(value: object, defaults: object): object {
  const usualValues = new Map(Object.entries(defaults));
  const changed = Object.entries(value).flatMap(([key, item]) => {
    const usual = usualValues.get(key);
    if (isDeepStrictEqual(item, usual)) return [];
    return [[key, typeof usual === "object" && !Array.isArray(usual) ? differences(item, usual) : item]];
  });
  return Object.fromEntries(changed);
}
