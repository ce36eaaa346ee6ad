package evemaker.remote;

import eve.server.AppServer;

/** What our servers offer beyond the original's. */
public interface ServedApplication extends AppServer {
  /** Eve's switches, the starting class and its arguments. */
  String[] getCommandLine();
}
