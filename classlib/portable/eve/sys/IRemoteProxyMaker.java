package eve.sys;

import java.io.IOException;

/** Makes either end of a connection for remote calls. Its streams are plain ones or those of eve.io.block. */
public interface IRemoteProxyMaker {
  int OPTION_IS_MULTITHREADED = 1;
  int OPTION_CLOSE_ON_TIMEOUT = 2;

  void setConnection(Object input, Object output) throws IOException;

  Object createProxy();

  Handle makeServerObject(Object target, Object input, Object output) throws IOException;

  Object createTestConnection(Object target) throws IOException;

  Handle getRunningHandle();

  long getTimeOut();

  void setTimeOut(long millis);

  boolean isOpen();

  void close();
}
