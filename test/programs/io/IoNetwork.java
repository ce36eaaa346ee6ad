import java.io.*;
import java.net.*;
import java.util.*;
import java.util.concurrent.Callable;

/** URLs, URIs, and sockets on the loopback address. */
public class IoNetwork {

  static final InetAddress HERE = InetAddress.getLoopbackAddress();

  static Object uri(String text) throws Exception {
    URI u = new URI(text);
    return all(
      u.getScheme(),
      u.getAuthority(),
      u.getUserInfo(),
      u.getHost(),
      u.getPort(),
      u.getPath(),
      u.getQuery(),
      u.getFragment(),
      u.normalize(),
      u.toASCIIString()
    );
  }

  static Object url(URL u) {
    return all(u, u.getHost(), u.getPort(), u.getAuthority(), u.getUserInfo(), u.getPath(), u.getFile(), u.getRef());
  }

  static URL serve(String... responses) throws IOException {
    ServerSocket server = new ServerSocket(0, 5, HERE);
    new Thread(() -> {
      try (server) {
        for (String response : responses) {
          try (Socket s = server.accept()) {
            var in = new BufferedReader(new InputStreamReader(s.getInputStream()));
            String request = in.readLine();
            int length = 0;
            for (String h; !(h = in.readLine()).isEmpty(); ) {
              if (h.startsWith("Content-Length")) length = Integer.parseInt(h.substring(16));
            }
            while (length-- > 0) request += (char) in.read();
            s.getOutputStream().write(("HTTP/1.1 " + response.replace("|", "\r\n").replace("$", request)).getBytes());
          }
        }
      } catch (IOException e) {
        e.printStackTrace();
      }
    }).start();
    return new URL("http://127.0.0.1:" + server.getLocalPort() + "/p?q");
  }

  public static void main(String[] args) {
    show("uris", () ->
      all(
        uri("http://u%20:p@h.example:8/a/./../b%2Fé?q=%41#f"),
        uri("mailto:a@b"),
        uri("file:///a//b/"),
        uri("//[::1]:1"),
        uri("x://under_score/"),
        uri("../a/..")
      )
    );
    show("resolving", () -> {
      URI base = new URI("http://a/b/c/d;p?q");
      URL context = base.toURL();
      List<Object> seen = new ArrayList<>();
      for (String r : "g ./g/ /g //g ?y g?y#s #s . .. ../../g ../../../g x:y".split(" "))
        seen.add(base.resolve(r) + " " + (r.contains(":") ? "" : new URL(context, r)));
      return all(
        seen,
        base.resolve("..").relativize(base),
        new URI("http", "h", "/a b%", "f g"),
        base.equals(new URI("HTTP://A/b/c/d;p?q"))
      );
    });
    show("space", () -> new URI("http://h/a b"));
    show("bad escape", () -> URI.create("a%2"));
    show("urls", () ->
      all(
        url(new URL("HTTP://u@H:81/a?b#c")),
        url(new URL("file:/a b")),
        url(new URL("http", "h", "/x?y")),
        url(new URL("jar:file:/a.jar!/b")),
        url(new URL("http://h"))
      )
    );
    show("no protocol", () -> new URL("a/b"));
    show("unknown protocol", () -> new URL("zzz://a"));
    show("forms", () -> all(URLEncoder.encode("a b&é😀*~", "UTF-8"), URLDecoder.decode("a+b%26%C3%A9", "UTF-8")));
    show("bad form", () -> URLDecoder.decode("%zz1", "UTF-8"));
    show("addresses", () ->
      all(
        InetAddress.getByName("10.1.2.3"),
        InetAddress.getByName("10.1.2.3").isSiteLocalAddress(),
        InetAddress.getByName("fe80::1:2"),
        InetAddress.getByName("::ffff:1.2.3.4").hashCode(),
        new InetSocketAddress(InetAddress.getByName("::1"), 5),
        InetSocketAddress.createUnresolved("h", 1),
        HERE
      )
    );
    show("echo", () -> {
      try (
        var server = new ServerSocket(0, 1, HERE);
        var client = new Socket(HERE, server.getLocalPort());
        var peer = server.accept()
      ) {
        new Thread(() -> {
          try {
            client.getOutputStream().write(new byte[300000]);
            client.shutdownOutput();
          } catch (IOException e) {
            e.printStackTrace();
          }
        }).start();
        peer.getOutputStream().write(peer.getInputStream().readAllBytes().length / 10000);
        peer.close();
        return all(
          client.getInputStream().read(),
          client.getInputStream().read(),
          peer.getPort() == client.getLocalPort()
        );
      }
    });
    show("read timeout", () -> {
      try (var server = new ServerSocket(0, 1, HERE); var client = new Socket(HERE, server.getLocalPort())) {
        client.setSoTimeout(20);
        client.getInputStream().read();
      }
      return 0;
    });
    show("accept timeout", () -> {
      try (var server = new ServerSocket(0, 1, HERE)) {
        server.setSoTimeout(20);
        server.accept();
      }
      return 0;
    });
    show("closed while accepting", () -> {
      var server = new ServerSocket(0, 1, HERE);
      new Thread(() -> {
        try {
          Thread.sleep(200);
          server.close();
        } catch (Exception e) {
          e.printStackTrace();
        }
      }).start();
      return server.accept();
    });
    show("in use", () -> {
      try (var server = new ServerSocket(0, 1, HERE)) {
        new ServerSocket(server.getLocalPort(), 1, HERE);
      }
      return 0;
    });
    show("refused", () -> {
      var server = new ServerSocket(0, 1, HERE);
      server.close();
      return new Socket(HERE, server.getLocalPort());
    });
    show("datagrams", () -> {
      var a = new DatagramSocket(0, HERE);
      var b = new DatagramSocket(0, HERE);
      a.send(new DatagramPacket(new byte[] { 1, 2, 3 }, 3, HERE, b.getLocalPort()));
      var p = new DatagramPacket(new byte[4], 1, 2);
      b.receive(p);
      return all(p.getData(), p.getLength(), p.getPort() == a.getLocalPort(), p.getAddress());
    });
    show("redirected", () -> {
      var c = (HttpURLConnection) serve(
        "302 Found|Location: /next|Connection: close|Content-Length: 0||",
        "200 OK|X-Seen: $|Connection: close|Transfer-Encoding: chunked||2|ab|1|c|0||"
      ).openConnection();
      return all(
        c.getResponseCode(),
        c.getHeaderField("x-seen"),
        c.getURL().getPath(),
        c.getContentLength(),
        c.getInputStream().readAllBytes()
      );
    });
    show("posted", () -> {
      var c = (HttpURLConnection) serve("500 Bad Day|Connection: close||$").openConnection();
      c.setDoOutput(true);
      c.getOutputStream().write("k=v".getBytes());
      return all(c.getResponseCode(), c.getResponseMessage(), new String(c.getErrorStream().readAllBytes()));
    });
  }

  static Object[] all(Object... values) {
    return values;
  }

  static void show(String label, Callable<Object> source) {
    try {
      System.out.println(label + ": " + Arrays.deepToString(all(source.call())));
    } catch (Exception e) {
      System.out.println(label + ": " + e);
    }
  }
}
