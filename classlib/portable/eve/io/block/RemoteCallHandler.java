package eve.io.block;

/** Sends calls to the other end of a connection. */
public interface RemoteCallHandler {
  /** The reply comes later, to the call itself. A null target is the default one. False if it could not be sent. */
  boolean call(RemoteCall call, String target);
}
