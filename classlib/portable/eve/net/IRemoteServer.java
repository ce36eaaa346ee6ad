package eve.net;

import java.io.IOException;

/** What the agent of a {@link RemoteConnection} can be asked. */
public interface IRemoteServer {
  int MOBILE_IS_VM_APPLICATION = 1;
  int MANUAL_MOBILE_START_ON_EMULATOR = 2;
  int MOBILE_GET_COMMAND_FROM_REGISTRY = 4;

  boolean canConnectTo(String host, int port);

  void makeBridge(String localHost, int localPort, String remoteHost, int remotePort) throws IOException;

  String getLocalRegistryKeyValue(String path) throws IOException;

  String getRemoteRegistryKeyValue(String path) throws IOException;

  void runLocalCommand(String command, int options) throws IOException;

  void runRemoteCommand(String command, int options) throws IOException;
}
