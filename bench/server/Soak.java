import com.sun.net.httpserver.HttpServer;
import java.io.*;
import java.net.*;
import java.util.*;
import java.util.concurrent.*;

/** Serves HTTP on loopback in two ways, and prints the two ports. `/memory` gives the bytes in use after a collection. */
public class Soak {

  static final Map<String, String> SESSIONS = new LinkedHashMap<>(16, 0.75f, true) {
    protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
      return size() > 200;
    }
  };
  static final ScheduledThreadPoolExecutor TIMEOUTS = new ScheduledThreadPoolExecutor(1);

  static byte[] answer(String path) {
    if (path.equals("/memory")) {
      System.gc();
      System.gc();
      return String.valueOf(Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()).getBytes();
    }
    Future<?> timeout = TIMEOUTS.schedule(() -> {}, 1, TimeUnit.HOURS);
    ThreadLocal<StringBuilder> page = ThreadLocal.withInitial(StringBuilder::new);
    for (int row = 0; row < 50; row++) page.get().append(String.format("<p>%s %d</p>", path, row));
    synchronized (SESSIONS) {
      SESSIONS.put(UUID.randomUUID().toString(), page.get().substring(0, 40));
    }
    timeout.cancel(false);
    return page.get().toString().getBytes();
  }

  static void serve(Socket socket) {
    try (socket) {
      socket.setSoTimeout(60_000);
      BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream()));
      byte[] body = answer(in.readLine().split(" ")[1]);
      while (!in.readLine().isEmpty());
      socket.getOutputStream().write(("HTTP/1.0 200 OK\r\nContent-Length: " + body.length + "\r\n\r\n").getBytes());
      socket.getOutputStream().write(body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void main(String[] args) throws IOException {
    TIMEOUTS.setRemoveOnCancelPolicy(true);
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    HttpServer pooled = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    pooled.setExecutor(Executors.newFixedThreadPool(4));
    pooled.createContext("/", exchange -> {
      byte[] body = answer(exchange.getRequestURI().getPath());
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body);
      exchange.close();
    });
    pooled.start();
    ServerSocket threaded = new ServerSocket(0, 50, loopback);
    System.out.println(pooled.getAddress().getPort() + " " + threaded.getLocalPort());
    while (true) {
      Socket socket = threaded.accept();
      new Thread(() -> serve(socket)).start();
    }
  }
}
