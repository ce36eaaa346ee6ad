package java.net;

/** Supplies handlers for a program's own protocols. */
public interface URLStreamHandlerFactory {
  URLStreamHandler createURLStreamHandler(String protocol);
}
