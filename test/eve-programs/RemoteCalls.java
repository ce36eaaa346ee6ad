import eve.io.block.*;
import eve.net.Net;
import eve.sys.*;
import eve.util.*;
import java.io.*;
import java.net.*;
import java.util.Vector;

/** Encoded values, blocks, and the bytes of remote calls. */
public class RemoteCalls extends Facts {

  public static class Point implements Encodable {

    public String _fields = "x,name,next,far";
    public int x = 3;
    public String name = "hi";
    public Point next;
    public long far = 5;
  }

  public interface Sums {
    int add(int a, int b);
    void fail(int how) throws IOException;
    int slow(int millis);
  }

  public static class Adder implements Sums {

    public int add(int a, int b) {
      return a + b;
    }

    public void fail(int how) throws IOException {
      if (how == 0) throw new IOException("io");
      throw new IllegalStateException();
    }

    public int slow(int millis) {
      new Handle().waitUntilCompletion(new TimeOut(millis));
      return millis;
    }

    public int hidden() {
      return 1;
    }
  }

  public static class Doubler extends RemoteCallTask {

    public int twice(int value) {
      return 2 * value;
    }
  }

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    values();
    blocks();
    calls();
    Vm.exit(0);
  }

  static void values() throws Exception {
    ByteEncoder encoder = new ByteEncoder();
    Point chain = new Point();
    chain.next = new Point();
    Vector list = new Vector();
    list.add("a");
    list.add(null);
    list.add(count(2));
    for (Object value : all(
      null,
      "",
      "a\u00e9\u20ac\0",
      count(130),
      new int[] { 1, -2 },
      new char[] { '\u00e9', 0 },
      new short[] { -1 },
      new long[] { 1 },
      new float[] { 1.5f },
      new double[] { 1.5 },
      new boolean[] { true, false },
      new String[] { "a", null },
      new Object[] { "", new int[0] },
      new int[][] { { 1 }, null },
      new String[][] { { "a" } },
      new Point[] { new Point() },
      chain,
      list,
      new eve.data.Property("n", "v"),
      new ByteArray(count(2)),
      new eve.math.BigInteger("258")
    )) {
      ByteArray bytes = new ByteArray();
      show("object", () -> all(encoder.encodeObject(bytes, value), bytes));
      show("  again", () -> {
        ByteArray again = new ByteArray();
        encoder.encodeObject(again, encoder.decodeObject(bytes.data, 0, bytes.length, null));
        return all(
          describe(again).equals(describe(bytes)),
          (char) ByteEncoder.typeOfData(bytes.data, 0, bytes.length),
          ByteEncoder.sizeOfData(bytes.data, 0, bytes.length)
        );
      });
    }
    for (Object value : all(
      0,
      127,
      128,
      -128,
      -129,
      32767,
      32768,
      -32769,
      0L,
      0f,
      0d,
      1L << 40,
      true,
      false,
      '\uffff',
      (short) -2,
      1.5f,
      2.5,
      "s"
    )) {
      ByteArray bytes = new ByteArray();
      show("wrapper", () ->
        all(
          encoder.encode(bytes, Wrapper.toEveWrapper(value)),
          bytes,
          encoder.decode(bytes.data, 0, bytes.length)[0].toJavaWrapper()
        )
      );
    }
    ByteArray fields = new ByteArray();
    show("fields", () ->
      all(
        encoder.encodeField(fields, "n", new Wrapper().setInt(1)),
        encoder.encodeField(fields, "s", "v"),
        encoder.encodeField(fields, "b", count(3), 1, 2),
        fields
      )
    );
    show("found", () ->
      all(
        encoder.decodeStringField(fields, "s"),
        encoder.decodeStringField(fields, "q"),
        encoder.decodeObjectField(fields, "b"),
        encoder.findField(fields.data, 0, fields.length, "b", null).startIndex,
        encoder.getFieldByteArray(fields.data, 0, fields.length, "b", null).length
      )
    );
    show("not a string", () -> encoder.decodeStringField(fields, "b"));
    for (String hex : new String[] { "3f", "620501", "4c037a7a00" })
      show("bad " + hex, () -> encoder.decodeObject(unhex(hex), 0, hex.length() / 2, null));
  }

  static void blocks() throws IOException {
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    BlockOutputStream out = new BlockOutputStream(written) {
      protected boolean encrypt(byte[] bytes, int start, int count, ByteArray destination) {
        destination.append((byte) 7);
        return count == 1;
      }
    };
    for (int count : new int[] { 3, 0, 1 }) out.writeBlock(count(3), 0, count);
    show("blocks", written::toByteArray);
    for (String hex : new String[] { "", "0000", "0000000561", "00000000", "0000000161", "7f000000", "ffffffff07" }) {
      show("block " + hex, () ->
        new BlockInputStream(new ByteArrayInputStream(unhex(hex))).readBlock(new ByteArray(count(2)))
      );
    }
  }

  static void calls() throws Exception {
    for (RemoteCall call : new RemoteCall[] {
      new RemoteCall("add(II)I").add(1).add(300),
      new RemoteCall("fail(I)V").add(0),
      new RemoteCall("fail(I)V").add(1),
      new RemoteCall("none()V"),
    }) {
      ByteArray bytes = new ByteArray();
      call.encodeBytes(bytes);
      show(call.toString(), () ->
        all(call.retType, bytes, new RemoteCall(bytes.data, 0, bytes.length).invokeOn(new Adder(), Sums.class))
      );
    }
    show("too few", () -> new RemoteCall("add(II)I").add(1).encodeBytes(new ByteArray()));
    show("unsuitable", () -> new RemoteCall("add(II)I").add("one"));
    show("in memory", () ->
      ((Sums) Vm.getRemoteProxyMaker(Sums.class, 0, null).createTestConnection(new Adder())).add(2, 3)
    );
    RemoteCallTask client = RemoteCallTask.createTest(new Adder(), Sums.class, null, null)[1];
    Doubler first = new Doubler();
    RemoteCallTask.connect(first, new Doubler());
    show("its own target", () -> first.newCall("twice(I)I").add(4).call().getInt());
    show("by name", () -> client.newCall("add(II)").add(4).add(5).call().getInt());
    show("outside the interface", () -> client.newCall("hidden()I").call());
    show("thrown", () -> client.newCall("fail(I)V").add(0).callAndWait(client.handler, null).error.getCause());

    ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    Socket socket = new Socket(server.getInetAddress(), server.getLocalPort());
    Handle serving = Net.startRemoteServer(new Adder(), Sums.class, server.accept(), 0);
    Sums sums = (Sums) Net.startClientProxy(Sums.class, socket, 1500);
    show("proxy", () -> all(sums.add(1, 2), sums.equals(sums), serving.check()));
    show("late", () -> sums.slow(4000));
    socket.close();
    serving.waitUntilCompletion();
    Sums safe = (Sums) new SafeRemoteProxy(sums, Sums.class) {
      protected Object handleRemoteMethodException(
        java.lang.reflect.Method method,
        RemoteMethodException failure,
        int attempt
      ) {
        show("attempt " + attempt, () -> failure.getClass());
        return attempt == 1 ? sums : new Adder();
      }
    }.createProxy();
    show("closed", () -> safe.add(20, 22));
  }
}
