package java.net;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Keeps the responses to HTTP requests. */
public abstract class ResponseCache {

  private static ResponseCache chosen;

  public static ResponseCache getDefault() {
    return chosen;
  }

  public static void setDefault(ResponseCache cache) {
    chosen = cache;
    HttpExchange.caching = cache == null ? null : new CacheUse(cache);
  }

  public abstract CacheResponse get(URI uri, String method, Map<String, List<String>> requestHeaders)
    throws IOException;

  public abstract CacheRequest put(URI uri, URLConnection connection) throws IOException;
}
