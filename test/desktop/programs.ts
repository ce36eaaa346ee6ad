import { readFileSync } from "node:fs";
import { join } from "node:path";
import { javac, tool, workspace } from "../support/workspace.ts";

export const sourceOf = (name) => readFileSync(join(import.meta.dirname, `programs/${name}.java`), "utf8");

export const compiled = (name) => javac({ [`${name}.java`]: sourceOf(name) }, "-nowarn");

export const JUKEBOX_TITLE = 'Café <b> "1" & \\n $HOME </script> 日本';

/** A folder as it lay on a web server in 1998. */
export function jukeboxSite() {
  const frames = 4000;
  const sound = Buffer.alloc(24 + frames, 0).map((_, at) => (at % 20 < 10 ? 0x90 : 0x10));
  // Sun's header: the mark, where the samples start, their length, μ-law, the rate and the channels.
  [0x2e736e64, 24, frames, 1, 8000, 1].forEach((word, at) => void sound.writeUInt32BE(word, 4 * at));
  const folder = workspace({
    "site/index.html": `<HTML><!-- <applet code=Old.class> -->
      <APPLET CODE="Jukebox.class" CODEBASE=classes WIDTH=200 HEIGHT='120'>
      <PARAM NAME=Title VALUE='Caf&eacute; <b> "1" &amp; \\n $HOME </script> &#26085;&#x672c;'>
      <param name="list" value="songs.lst">You need Java.</APPLET>`,
    "site/songs.lst": "First song\n",
    "site/classes/Jukebox.class": readFileSync(join(compiled("Jukebox"), "Jukebox.class")),
    "site/classes/tone.au": sound,
    "site/classes/art/.keep": "",
  });
  tool(folder, "convert", "-size", "50x40", "xc:red", "site/classes/art/cover.gif");
  return folder;
}
