package java.net;

import java.io.IOException;

/** The connection of an http URL. */
final class HttpConnection extends HttpURLConnection {

  HttpConnection(URL url, Proxy proxy) throws MalformedURLException {
    super(url);
    exchange = new HttpExchange(this, proxy);
  }

  public void connect() throws IOException {
    exchange.connect();
  }

  public void disconnect() {
    exchange.disconnect();
  }

  public boolean usingProxy() {
    return exchange.usingProxy();
  }
}
