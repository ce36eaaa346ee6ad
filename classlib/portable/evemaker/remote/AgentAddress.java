package evemaker.remote;

import eve.data.PropertyList;
import eve.sys.Convert;
import eve.util.TextEncoder;
import eve.util.mString;
import evemaker.support.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** An agent's port on loopback, and the key that shows a program to be its user's. The original's agent has no key. */
final class AgentAddress {

  /** Tells a program which agent started it. */
  static final String VARIABLE = "EVEMAKER_AGENT";
  private static final String ORIGINAL_PORTS = "EweSoft\\EveSync\\CurrentConfig";

  final int port;
  final String key;

  AgentAddress(int port, String key) {
    this.port = port;
    this.key = key;
  }

  /** Null for null. */
  static AgentAddress parse(String text) {
    return text == null ? null : new AgentAddress(Sockets.portOf(text), Sockets.hostOf(text));
  }

  static String settingFor(boolean isMobile) {
    return isMobile ? "evemaker-MobileAgent" : "evemaker-DesktopAgent";
  }

  /** Ours, and then the original's. Either may have ended since it was announced. */
  static List<AgentAddress> announced(boolean isMobile) throws IOException {
    List<AgentAddress> found = new ArrayList<>();
    AgentAddress ours = parse(Settings.read(settingFor(isMobile)));
    if (ours != null) found.add(ours);
    PropertyList ports = new PropertyList();
    TextEncoder.fromString(ports, mString.toString(Settings.read(ORIGINAL_PORTS)));
    int port = Convert.toInt(ports.getString(isMobile ? "MobilePort" : "DesktopPort", "0"));
    if (port > 0) found.add(new AgentAddress(port, null));
    return found;
  }

  static void announceToOriginal(AgentAddress desktop, AgentAddress mobile) throws IOException {
    PropertyList ports = new PropertyList(new Object[] {
      "DesktopPort",
      "" + desktop.port,
      "MobilePort",
      "" + mobile.port,
    });
    Settings.write(ORIGINAL_PORTS, TextEncoder.toString(ports));
  }

  public String toString() {
    return key + ":" + port;
  }
}
