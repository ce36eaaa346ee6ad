import eve.fx.sound.*;
import eve.sys.Handle;
import java.io.IOException;

/** Plays a tone as a stream of samples, and then the WAV file that an argument names, at half the volume on the right. */
public class Tune {

  public static void main(String[] args) {
    WaveFormat format = new WaveFormat().setForPCM(false, 8000, true);
    byte[] tone = new byte[(int) format.countBytes(format.countFramesForMicroseconds(600_000))];
    for (int frame = 0; 2 * frame < tone.length; frame++) {
      int sample = (int) (8000 * Math.sin((2 * Math.PI * 440 * frame) / format.samplesPerSecond));
      tone[2 * frame] = (byte) sample;
      tone[2 * frame + 1] = (byte) (sample >> 8);
    }
    try {
      WaveOutput output = new WaveOutput(format);
      output.writeBlock(tone, 0, tone.length, true);
      System.out.println("Played " + output.getFramePosition() + " frames");
      output.close();
      if (args.length == 0) return;
      SoundClip clip = new SoundClip(args[0]);
      clip.rightVolumePercent = 50;
      WaveOutput own = clip.reserveExclusiveOutput();
      Handle playing = clip.play();
      playing.waitUntilCompletion();
      System.out.println(
        playing.succeeded() ? "Played " + own.getFramePosition() + " frames" : playing.getErrorText("Stopped")
      );
      clip.free();
    } catch (IOException failure) {
      System.out.println(failure.getMessage());
    }
  }
}
