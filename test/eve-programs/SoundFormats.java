import eve.fx.Sound;
import eve.fx.sound.*;
import eve.sys.Vm;
import eve.util.FormattedDataSource;
import java.io.*;

/** What of sound needs no device. */
public class SoundFormats extends Facts {

  static final String HEADER =
    "52494646" + "2c000000" + "57415645" + "666d7420" + "10000000" + "01000100401f0000803e000002001000";
  static final byte[] WAV = unhex(HEADER + "64617461" + "08000000" + "0100020003000400");

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    for (int kind = 0; kind < 4; kind++) {
      WaveFormat format = new WaveFormat().setForPCM(kind % 2 == 0, 22050, kind < 2);
      show("format", () ->
        all(
          format,
          format.signed,
          format.frameSize(),
          format.countBytes(1000),
          format.countFramesForBytes(1001),
          format.countFramesForMicroseconds(100001),
          format.countMicroseconds(1000),
          format.equals(new WaveFormat().setForPCM(true, 22050, true))
        )
      );
    }
    WaveFormat read = new WaveFormat();
    InputStream in = new ByteArrayInputStream(WAV);
    show("read", () -> all(read.readFrom(in), read, read.signed, in.available()));
    show("no WAV", () -> new WaveFormat().readFrom(new ByteArrayInputStream(new byte[60])));
    show("cut short", () -> new WaveFormat().readFrom(new ByteArrayInputStream(WAV, 0, 30)));
    SoundClip clip = new SoundClip(new FormattedDataSource().set(WAV, 0, WAV.length));
    show("clip", () -> all(clip.countFrames(), clip.leftVolumePercent, clip.getRawBytes().read()));
    show("seek", () ->
      all(clip.resetToFrame(2), clip.getRawBytes().read(), clip.resetToFrame(9), clip.getRawBytes().read())
    );
    show("absent", () -> new SoundClip("none.wav"));
    show("made", () ->
      all(
        Sound.makeSoundClip("none.wav"),
        Sound.makeSoundClip(new FormattedDataSource().set(WAV, 0, WAV.length)).getClass()
      )
    );
    Vm.exit(0);
  }
}
