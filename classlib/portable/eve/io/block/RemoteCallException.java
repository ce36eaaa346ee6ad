package eve.io.block;

import eve.sys.RemoteMethodException;

/** A remote call failed. */
public class RemoteCallException extends RemoteMethodException {

  public RemoteCall call;

  public RemoteCallException(RemoteCall call, Throwable cause, String message) {
    super(message, cause);
    this.call = call;
  }

  public RemoteCallException(String message, Throwable cause) {
    super(message, cause);
  }

  public RemoteCallException(Throwable cause) {
    super(cause);
  }
}
