package java.net;

/** A host that cannot be reached. */
public class NoRouteToHostException extends SocketException {

  public NoRouteToHostException() {}

  public NoRouteToHostException(String message) {
    super(message);
  }
}
