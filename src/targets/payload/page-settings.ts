export const RESOURCES_ZIP = "_resources.zip";
/** The same zip as a script, since a page from `file://` may load scripts and nothing else. */
export const RESOURCES_SCRIPT = "_resources.js";

export interface ScreenSettings {
  display: "frames" | "frame" | "embedded";
  width: number;
  height: number;
}

/** What a page tells its script, as JSON in the element `evemaker-settings`. */
export interface PageSettings {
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
