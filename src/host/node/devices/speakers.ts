import { noSoundDevice, type SoundFormat, type Speaker } from "../../../vm/host/sound.ts";
import { openAlsa } from "./alsa.ts";
import { openWaveOut } from "./wave-out.ts";

export function openSystemSpeaker(format: SoundFormat): Speaker {
  if (process.platform === "darwin") throw noSoundDevice("on macOS only a standard JVM plays sound");
  return process.platform === "win32" ? openWaveOut(format) : openAlsa(format);
}
