// What the original's stubs look for: `TYPE/NAME` of a Windows resource, or an entry of the appended archive.

export const COMMAND_LINE = "TEXT/COMMANDLINE";
export const CLASSES_ZIP = "ZIPFILE/EVE-CLASSES.ZIP";
export const APPLICATION_ARCHIVE = "EVEFILE/EVE-APPLICATION.EVE";
export const EXTERNAL_ARCHIVE = "eve-application.eve";
