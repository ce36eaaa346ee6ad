package com.sun.media.sound;

import com.sun.media.sound.DirectAudioDeviceProvider.DirectAudioDeviceInfo;
import java.lang.reflect.Constructor;
import javax.sound.sampled.AudioSystem;

final class DirectAudioDeviceProviderNatives {

  static int nGetNumDevices() {
    return 1;
  }

  static DirectAudioDeviceInfo nNewDirectAudioDeviceInfo(int index) throws ReflectiveOperationException {
    Constructor<DirectAudioDeviceInfo> make = DirectAudioDeviceInfo.class.getDeclaredConstructor(
      int.class,
      int.class,
      int.class,
      String.class,
      String.class,
      String.class,
      String.class
    );
    make.setAccessible(true);
    return make.newInstance(index, index, AudioSystem.NOT_SPECIFIED, "Speaker", "evemaker", "The default speaker", "1");
  }
}
