package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Asks a program's cache before a request, and offers it the response. */
final class CacheUse implements HttpExchange.Caching {

  private final ResponseCache cache;

  CacheUse(ResponseCache cache) {
    this.cache = cache;
  }

  public boolean answer(HttpExchange exchange) throws IOException {
    HttpURLConnection connection = exchange.owner;
    CacheResponse found = cache.get(
      HttpExchange.uriOf(connection.url),
      connection.method,
      connection.requestProperties.toMap()
    );
    if (
      found == null || (connection instanceof HttpsConnection && !(found instanceof SecureCacheResponse))
    ) return false;
    Map<String, List<String>> headers = new LinkedHashMap<>(found.getHeaders());
    List<String> status = headers.remove(null);
    HttpHead head = new HttpHead(status == null ? "HTTP/1.1 200 OK" : status.get(0));
    headers.forEach((name, values) -> values.forEach(value -> head.add(name, value)));
    exchange.answerWith(head, found.getBody());
    return true;
  }

  public InputStream offer(HttpURLConnection connection, InputStream body) throws IOException {
    if (!Arrays.asList(200, 203, 206, 300, 301, 410).contains(connection.responseCode)) return body;
    CacheRequest entry = cache.put(HttpExchange.uriOf(connection.url), connection);
    OutputStream copy = entry == null ? null : entry.getBody();
    return copy == null
      ? body
      : new InputStream() {
          private boolean isSettled;

          public int read() throws IOException {
            byte[] single = new byte[1];
            return read(single, 0, 1) < 0 ? -1 : single[0] & 0xff;
          }

          public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = body.read(bytes, offset, length);
            if (count >= 0) copy.write(bytes, offset, count);
            else if (!isSettled) copy.close();
            isSettled |= count < 0;
            return count;
          }

          public void close() throws IOException {
            if (!isSettled) entry.abort();
            isSettled = true;
            body.close();
          }
        };
  }
}
