import eve.io.block.RemoteCallTask;
import eve.io.block.secure.SecureRemoteCallHandlerObject;
import eve.net.Net;
import eve.security.*;
import eve.sys.RemoteInterface;
import eve.sys.Vm;
import eve.util.Encodable;
import java.io.*;
import java.net.*;
import java.util.Vector;

/** With no argument a server, which prints its port; with that port its client. Either may run on the original. */
public class Calls {

  public static class Item implements Encodable {

    public String name;
    public double[] prices;
  }

  public interface Listener extends RemoteInterface {
    String hear(String text);
  }

  public interface Shop {
    long sum(boolean z, char c, short s, int i, long l, float f, double d);
    Vector twice(Item item);
    String tell(Listener listener);
    void refuse(String why) throws IOException;
    InputStream download(int size);
    OutputStream upload();
    int uploaded();
    int count(InputStream in) throws IOException;
  }

  public static class Server implements Shop {

    final ByteArrayOutputStream kept = new ByteArrayOutputStream();

    public long sum(boolean z, char c, short s, int i, long l, float f, double d) {
      return (z ? 1 : 0) + c + s + i + l + (long) (f + d);
    }

    public Vector twice(Item item) {
      Vector both = new Vector();
      both.add(item);
      both.add(item);
      return both;
    }

    public String tell(Listener listener) {
      return listener.hear("news");
    }

    public void refuse(String why) throws IOException {
      throw new FileNotFoundException(why);
    }

    public InputStream download(int size) {
      return new ByteArrayInputStream(new byte[size]);
    }

    public OutputStream upload() {
      return kept;
    }

    public int uploaded() {
      return kept.size();
    }

    public int count(InputStream in) throws IOException {
      return drain(in);
    }
  }

  static int drain(InputStream in) throws IOException {
    int total = 0;
    byte[] buffer = new byte[50000];
    for (int count; (count = in.read(buffer)) >= 0; ) total += count;
    in.close();
    return total;
  }

  static final String[] KINDS = { "password", "keys" };

  // A pair that the original made for this test. Both ends use it.
  static final String PUBLIC =
    "TBVldmUubWF0aC5CaWdJbnRlZ2VyAAtMU2V2ZS5tYXRoLkJpZ0ludGVnZXIAcSMeRBe81Ad+BWJw5XtDzm/maqHJiNvRgvCQKA4pg1MWclZhtr5kIfWgO4Eb3lH/OVULmtd1rNV54hKjAzxH";
  static final String PRIVATE =
    "TFNldmUubWF0aC5CaWdJbnRlZ2VyAB7bCEEdvyKNrgF38D6V+zhNEEugfMg781JBm63VUSPKNx+iv4B84635d9/rZDkGEndzfH+be/bEcvS25CB+80xTZXZlLm1hdGguQmlnSW50ZWdlcgBxIx5EF7zUB34FYnDle0POb+ZqocmI29GC8JAoDimDUxZyVmG2vmQh9aA7gRveUf85VQua13Ws1XniEqMDPEc=";

  static RSAKey key(String text) throws IOException {
    byte[] bytes = java.util.Base64.getDecoder().decode(text);
    return new RSAKey(bytes, 0, bytes.length);
  }

  static Shop secure(Socket socket, String kind) throws IOException {
    SecureRemoteCallHandlerObject handler = new SecureRemoteCallHandlerObject(
      socket.getInputStream(),
      socket.getOutputStream(),
      null,
      null
    );
    handler.addTarget(null, new Server(), Shop.class);
    handler.timeOut = 30000;
    if (kind.equals("password")) handler.setEncryption("secret");
    else handler.setKeys(key(PUBLIC), key(PRIVATE));
    RemoteCallTask task = new RemoteCallTask();
    task.start(handler);
    return (Shop) task.createProxy(Shop.class);
  }

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    if (args.length == 0) {
      ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
      System.out.println("port " + server.getLocalPort());
      while (true) {
        Net.startRemoteServer(new Server(), Shop.class, server.accept(), 0);
        for (String kind : KINDS) secure(server.accept(), kind);
      }
    }
    Shop shop = (Shop) Net.startClientProxy(Shop.class, new Socket("127.0.0.1", Integer.parseInt(args[0])), 0);
    System.out.println(shop.sum(true, 'a', (short) -2, 70000, 1L << 40, 1.5f, 2.5));
    Item item = new Item();
    item.name = "\u20ac";
    item.prices = new double[] { 1.25 };
    Item back = (Item) shop.twice(item).get(1);
    System.out.println((int) back.name.charAt(0) + " " + back.prices[0]);
    System.out.println(shop.tell(text -> "heard " + text));
    try {
      shop.refuse("no stock");
    } catch (IOException e) {
      System.out.println(e);
    }
    OutputStream out = shop.upload();
    for (int i = 0; i < 3; i++) out.write(new byte[70000]);
    out.close();
    System.out.println(
      drain(shop.download(150000)) + " " + shop.uploaded() + " " + shop.count(new ByteArrayInputStream(new byte[9]))
    );
    for (String kind : KINDS) {
      Shop hidden = secure(new Socket("127.0.0.1", Integer.parseInt(args[0])), kind);
      System.out.println(kind + " " + hidden.sum(false, 'a', (short) 0, 0, 0, 0, 0));
    }
    Vm.exit(0);
  }
}
