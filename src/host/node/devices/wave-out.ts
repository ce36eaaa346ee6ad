// Sound on Windows.

import { frameBytes, noSoundDevice, QUEUE_SECONDS, type SoundFormat, type Speaker } from "../../../vm/host/sound.ts";
import { cMemory, openCLibrary } from "../c-library.ts";

const WINMM = {
  waveOutOpen: "ipiphhi",
  waveOutPrepareHeader: "ihhi",
  waveOutWrite: "ihhi",
  waveOutUnprepareHeader: "ihhi",
  waveOutPause: "ih",
  waveOutRestart: "ih",
  waveOutReset: "ih",
  waveOutClose: "ih",
};
const WAVE_MAPPER = -1;
const ZEROED = 0x40;
/** WAVEHDR: the address of the samples at 0, their length at 8, and flags at 24. The samples follow it here. */
const HEADER_BYTES = 48;
const DONE = 1;

export function openWaveOut(format: SoundFormat): Speaker {
  const winmm = openCLibrary("winmm.dll", WINMM);
  const heap = openCLibrary("kernel32.dll", { LocalAlloc: "hih", LocalFree: "hh" });
  const size = frameBytes(format);
  const waveFormat = Buffer.alloc(18);
  waveFormat.writeUInt16LE(1, 0);
  waveFormat.writeUInt16LE(format.channels, 2);
  waveFormat.writeUInt32LE(format.framesPerSecond, 4);
  waveFormat.writeUInt32LE(format.framesPerSecond * size, 8);
  waveFormat.writeUInt16LE(size, 12);
  waveFormat.writeUInt16LE(format.bits, 14);
  const checked = (result: number): void => {
    if (result !== 0) throw noSoundDevice(`Windows gives the multimedia error ${result}`);
  };
  const handle = new BigUint64Array(1);
  checked(winmm.waveOutOpen(handle, WAVE_MAPPER, waveFormat, 0, 0, 0));
  const [device] = handle;
  const blocks: { address: number; memory: Buffer }[] = [];
  const queued = (): number => {
    while (blocks.length > 0 && blocks[0].memory.readUInt32LE(24) & DONE) {
      const [{ address }] = blocks.splice(0, 1);
      winmm.waveOutUnprepareHeader(device, address, HEADER_BYTES);
      heap.LocalFree(address);
    }
    return blocks.reduce((total, { memory }) => total + memory.length - HEADER_BYTES, 0);
  };
  const discard = (): void => {
    winmm.waveOutReset(device);
    queued();
  };
  return {
    queued,
    discard,
    room: () => Math.ceil(format.framesPerSecond * QUEUE_SECONDS) * size - queued(),
    write(samples) {
      const address = heap.LocalAlloc(ZEROED, HEADER_BYTES + samples.length);
      const memory = cMemory(address, HEADER_BYTES + samples.length);
      memory.writeBigUInt64LE(BigInt(address + HEADER_BYTES), 0);
      memory.writeUInt32LE(samples.length, 8);
      memory.set(samples, HEADER_BYTES);
      checked(
        winmm.waveOutPrepareHeader(device, address, HEADER_BYTES) || winmm.waveOutWrite(device, address, HEADER_BYTES),
      );
      blocks.push({ address, memory });
    },
    setPaused: (isPaused) => void (isPaused ? winmm.waveOutPause : winmm.waveOutRestart)(device),
    close() {
      discard();
      winmm.waveOutClose(device);
    },
  };
}
