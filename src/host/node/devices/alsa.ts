// Sound on Linux. ALSA's default device leads to PipeWire or PulseAudio where one runs.

import { frameBytes, noSoundDevice, QUEUE_SECONDS, type SoundFormat, type Speaker } from "../../../vm/host/sound.ts";
import { cCallback, openCLibrary } from "../c-library.ts";

const SIGNATURES = {
  snd_lib_error_set_handler: "ih",
  snd_strerror: "si",
  snd_pcm_open: "ipsii",
  snd_pcm_set_params: "ihiiiiii",
  snd_pcm_get_params: "ihpp",
  snd_pcm_avail: "hh",
  snd_pcm_writei: "hhph",
  snd_pcm_state: "ih",
  snd_pcm_start: "ih",
  snd_pcm_prepare: "ih",
  snd_pcm_pause: "ihi",
  snd_pcm_drop: "ih",
  snd_pcm_close: "ih",
};
const PLAYBACK = 0;
const NON_BLOCKING = 1;
const FORMAT = { U8: 1, S16_LE: 2 };
const INTERLEAVED = 3;
const PREPARED = 2;

type Alsa = ReturnType<typeof openCLibrary<keyof typeof SIGNATURES>>;
let loaded: Alsa | undefined;

function library(): Alsa {
  try {
    if (!loaded) {
      loaded = openCLibrary("libasound.so.2", SIGNATURES);
      // ALSA would print a page of its configuration for each failure.
      loaded.snd_lib_error_set_handler(cCallback("v", () => 0));
    }
    return loaded;
  } catch (error) {
    throw noSoundDevice(`ALSA's library could not be loaded. ${(error as Error).message}`);
  }
}

export function openAlsa(format: SoundFormat): Speaker {
  const alsa = library();
  const checked = (result: number): number => {
    if (result < 0) throw noSoundDevice(`ALSA says "${alsa.snd_strerror(result)}"`);
    return result;
  };
  const words = new BigUint64Array(2);
  checked(alsa.snd_pcm_open(words, "default", PLAYBACK, NON_BLOCKING));
  const pcm = words[0];
  const { bits, channels, framesPerSecond } = format;
  const layout = bits === 8 ? FORMAT.U8 : FORMAT.S16_LE;
  const setUp = alsa.snd_pcm_set_params(pcm, layout, INTERLEAVED, channels, framesPerSecond, 1, QUEUE_SECONDS * 1e6);
  if (setUp < 0) alsa.snd_pcm_close(pcm);
  checked(setUp);
  alsa.snd_pcm_get_params(pcm, words, words.subarray(1));
  const capacity = Number(words[0]);
  const size = frameBytes(format);
  const freeFrames = (): number => {
    const free = alsa.snd_pcm_avail(pcm);
    // A device that has run dry counts as failed until it is prepared again.
    if (free < 0) checked(alsa.snd_pcm_prepare(pcm));
    return free < 0 ? capacity : Math.min(free, capacity);
  };
  return {
    room: () => freeFrames() * size,
    queued: () => (capacity - freeFrames()) * size,
    write(samples) {
      const write = (): number => alsa.snd_pcm_writei(pcm, samples, samples.length / size);
      if (write() < 0) checked(alsa.snd_pcm_prepare(pcm) || write());
      // It would wait to be full, which a short sound never makes it.
      if (alsa.snd_pcm_state(pcm) === PREPARED) alsa.snd_pcm_start(pcm);
    },
    // A device that cannot pause plays what it holds.
    setPaused: (isPaused) => void alsa.snd_pcm_pause(pcm, Number(isPaused)),
    discard() {
      alsa.snd_pcm_drop(pcm);
      alsa.snd_pcm_prepare(pcm);
    },
    close: () => void alsa.snd_pcm_close(pcm),
  };
}
