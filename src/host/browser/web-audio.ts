import { frameBytes, noSoundDevice, QUEUE_SECONDS, type SoundFormat, type Speaker } from "../../vm/host/sound.ts";

/** After a silence, sound starts this much later, so that the next block comes in time. */
const LEAD_SECONDS = 0.03;

export function openWebAudio(format: SoundFormat): Speaker {
  const { framesPerSecond, channels, bits } = format;
  const context = contextFor(framesPerSecond);
  const playing = new Set<AudioBufferSourceNode>();
  const size = frameBytes(format);
  let isPaused = false;
  /** In frames of the context's time. */
  let end = 0;
  // A browser lets a page make sound only once its visitor has done something.
  const wake = (): void => void (isPaused || context.resume());
  const listening = new AbortController();
  for (const type of ["pointerup", "keydown"])
    addEventListener(type, wake, { capture: true, signal: listening.signal });
  const now = (): number => Math.floor(context.currentTime * framesPerSecond);
  const queued = (): number => Math.max(end - now(), 0) * size;
  return {
    queued,
    room: () => Math.max(Math.ceil(framesPerSecond * QUEUE_SECONDS) * size - queued(), 0),
    write(samples) {
      const view = new DataView(samples.buffer, samples.byteOffset, samples.length);
      const buffer = context.createBuffer(channels, samples.length / size, framesPerSecond);
      for (let channel = 0; channel < channels; channel++) {
        const values = buffer.getChannelData(channel);
        for (let frame = 0; frame < values.length; frame++) {
          const at = frame * channels + channel;
          values[frame] = bits === 8 ? (samples[at] - 128) / 128 : view.getInt16(2 * at, true) / 32768;
        }
      }
      const source = new AudioBufferSourceNode(context, { buffer });
      source.connect(context.destination);
      source.onended = () => playing.delete(source);
      playing.add(source);
      if (end <= now()) end = now() + Math.ceil(LEAD_SECONDS * framesPerSecond);
      source.start(end / framesPerSecond);
      end += buffer.length;
    },
    setPaused(pauses) {
      isPaused = pauses;
      void (pauses ? context.suspend() : context.resume());
    },
    discard() {
      for (const source of playing) source.stop();
      end = 0;
    },
    close() {
      listening.abort();
      void context.close();
    },
  };
}

/** At the sound's own rate, since blocks that are resampled one by one click where they meet. */
function contextFor(sampleRate: number): AudioContext {
  try {
    return new AudioContext({ sampleRate });
  } catch (error) {
    throw noSoundDevice((error as Error).message);
  }
}
