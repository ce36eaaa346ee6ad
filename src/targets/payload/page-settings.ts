export const RESOURCES_ZIP = "_resources.zip";
/** The same zip as a script, since a page from `file://` may load scripts and nothing else. */
export const RESOURCES_SCRIPT = "_resources.js";

export interface ScreenSettings {
  display: "frames" | "frame" | "embedded";
  width: number;
  height: number;
}

/** They stand at the start of a page's script, and as JSON in its element `evemaker-settings`. */
export interface PageSettings {
  /** Of the program. */
  name: string;
  /** The script that holds the payload. */
  payload: string;
  payloadBytes: number;
  /** 0 if there is no zip of resources to download. */
  zipBytes: number;
  /** Whether there is `RESOURCES_SCRIPT`. */
  hasResources: boolean;
  /** The files that a server gives one by one. With "any", the server is asked for every name. */
  looseFiles: string[] | "any";
  screen: ScreenSettings;
  /** Whether the server wants the program's output and exit status. */
  reports?: boolean;
}
