package eve.fx;

import eve.fx.sound.SoundClip;
import eve.fx.sound.WaveFormat;
import eve.sys.Handle;
import eve.util.FormattedDataSource;
import evemaker.screen.Platform;
import java.io.IOException;

/** The system's beep, and short sounds. */
public class Sound {

  public static final int BEEP_ALERT = 3;
  public static final int BEEP_DEFAULT = 1;
  public static final int BEEP_ERROR = 4;
  public static final int BEEP_GUI = 1;
  public static final int BEEP_NONE = 0;
  public static final int BEEP_POPUP = 5;
  public static final int BEEP_QUESTION = 2;

  private static final int TICK_RATE = 11025;

  public static Object popupSound;

  private Sound() {}

  public static void beep() {
    beep(BEEP_DEFAULT);
  }

  public static void beep(int kind) {
    if (kind == BEEP_POPUP) playSoundClip(popupSound);
    else if (kind != BEEP_NONE) Platform.get().beep();
  }

  /** Null if there is no such WAV resource or file. */
  public static Object makeSoundClip(String name) {
    try {
      return makeSoundClip(new FormattedDataSource().set(name));
    } catch (IOException absent) {
      return null;
    }
  }

  /** Null if it is no WAV file. */
  public static Object makeSoundClip(FormattedDataSource wav) {
    try {
      return new SoundClip(wav);
    } catch (IOException | IllegalArgumentException unreadable) {
      return null;
    }
  }

  public static Handle playSoundClip(Object clip) {
    return clip instanceof SoundClip ? ((SoundClip) clip).play() : new Handle(Handle.Failure, null);
  }

  /** Gives pop-ups a short tick, unless they have a sound. */
  public static void setupSounds() {
    if (popupSound != null) return;
    byte[] samples = new byte[TICK_RATE / 30];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (byte) (128 + (40 * Math.sin(i * 0.6) * (samples.length - i)) / samples.length);
    }
    popupSound = new SoundClip(new WaveFormat().setForPCM(false, TICK_RATE, false), samples, 0, samples.length);
  }
}
