package evemaker.remote;

import eve.net.RemoteConnection;
import eve.util.TextDecoder;
import eve.util.mString;
import evemaker.support.Settings;
import java.io.IOException;

/** The commands that an agent runs when its link comes up, or when a service of their name is asked for. */
public final class AutoStarts {

  private static final String KEY = "evemaker-AutoStart";
  private static final int KINDS = RemoteConnection.AUTO_START_EMULATOR | RemoteConnection.AUTO_START_SERVICE;

  private AutoStarts() {}

  /** Each name and value starts with a digit: the kind of start, and whether the command is for the VM. */
  private static TextDecoder saved() throws IOException {
    return new TextDecoder(mString.toString(Settings.read(KEY)));
  }

  public static synchronized void register(String name, String command, int options) throws IOException {
    TextDecoder all = saved();
    all.setValue((options & KINDS) + name, (options & RemoteConnection.AUTO_START_IS_VM_APPLICATION) + command);
    Settings.write(KEY, all.encode());
  }

  public static synchronized void unregister(String name, int options) throws IOException {
    TextDecoder all = saved();
    for (int kind = 0; kind <= KINDS; kind++) {
      if (
        kind == (options & KINDS) || (options & RemoteConnection.AUTO_START_UNREGISTER_FROM_ALL) != 0
      ) all.deleteValue(kind + name);
    }
    Settings.write(KEY, all.encode());
  }

  /** Runs those of one kind, or with a name only that one. False if there was none. */
  static boolean run(Agent agent, int kind, String name) throws IOException {
    TextDecoder all = saved();
    boolean hasRun = false;
    for (int i = 0; i < all.size(); i++) {
      String value = all.getValue(i);
      if (
        value.isEmpty() || !(name == null ? all.getName(i).startsWith("" + kind) : all.getName(i).equals(kind + name))
      ) continue;
      agent.start(value.substring(1), value.startsWith("1") ? RemoteConnection.MOBILE_IS_VM_APPLICATION : 0);
      hasRun = true;
    }
    return hasRun;
  }
}
