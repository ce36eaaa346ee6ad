package eve.net;

import evemaker.remote.Agent;
import evemaker.remote.AgentClient;
import java.io.IOException;
import java.io.PrintWriter;

/** Runs the agents that a {@link RemoteConnection} talks to. */
public class RemoteServer {

  private static PrintWriter console = new PrintWriter(System.out, true);

  /** Where {@link #main} and a waiting emulator report. */
  public static void setupConsole(PrintWriter writer) {
    console = writer;
  }

  /** Makes this machine both desktop and device, until the program ends. False if it is linked already. */
  public static boolean startEmulator(boolean waitUntilItEnds) throws IOException {
    AgentClient running = AgentClient.toRunning(false);
    if (running != null) {
      running.stop(0);
      return false;
    }
    Agent desktop = Agent.emulate();
    if (!waitUntilItEnds) return true;
    console.println("The emulator is running. A program that is started with /r is on its mobile side.");
    console.flush();
    desktop.awaitEnd();
    return true;
  }

  public static void main(String[] arguments) throws Exception {
    if (!startEmulator(true)) throw new IOException(
      "An emulator or a link to a device is running already. End that first."
    );
  }
}
