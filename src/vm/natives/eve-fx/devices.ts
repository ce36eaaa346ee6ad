import type { Host } from "../../host/host.ts";
import { cannotPrint, type PrintJob, type Spooler } from "../../host/printing.ts";
import { noSoundDevice, type Speaker } from "../../host/sound.ts";
import { unsigned } from "../bytes.ts";
import { attempt } from "../io-failures.ts";
import type { NativeTables } from "../native.ts";

function spoolerOf(host: Host): Spooler {
  if (!host.spooler) throw cannotPrint("this host has no printing");
  return host.spooler();
}

export const deviceNatives: NativeTables = {
  "evemaker/sound/LocalSpeaker": ({ host }) => ({
    open: (framesPerSecond: number, channels: number, bits: number) =>
      attempt(() => {
        if (!host.openSpeaker) throw noSoundDevice("this host has no sound");
        return host.openSpeaker({ framesPerSecond, channels, bits });
      }),
    room: (speaker: Speaker) => attempt(() => speaker.room()),
    write: (speaker: Speaker, samples: Int8Array, length: number) =>
      attempt(() => speaker.write(unsigned(samples, 0, length))),
    queued: (speaker: Speaker) => attempt(() => speaker.queued()),
    setPaused: (speaker: Speaker, isPaused: boolean) => speaker.setPaused(isPaused),
    discard: (speaker: Speaker) => speaker.discard(),
    close: (speaker: Speaker) => speaker.close(),
  }),
  "evemaker/print/LocalSpooler": ({ host }) => ({
    printers: () => attempt(() => spoolerOf(host).printers()),
    defaultPrinter: () => attempt(() => spoolerOf(host).defaultPrinter() ?? null),
    start: (printer: string | null, title: string, paper: number, duplex: number, color: number, quality: number) =>
      attempt(() => spoolerOf(host).start({ printer, title, paper, duplex, color, quality })),
    addPage: (job: PrintJob, rgb: Int32Array, pixelsAcross: number, width: number, height: number) =>
      attempt(() => job.addPage({ rgb, pixelsAcross, width, height })),
    end: (job: PrintJob, prints: boolean) => attempt(() => job.end(prints)),
  }),
};
