import eve.data.*;
import eve.io.*;
import eve.security.*;
import eve.sys.*;
import eve.util.*;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Vector;

/** Field transfers, timers, linked lists, grids, big numbers and PNG output. */
public class EveObjects extends Facts {

  public static class Data {

    public int count = 3;
    public String name = "n";
    public double ratio = 0.5;
  }

  public static class Box implements Textable {

    String text;

    public String getText() {
      return text;
    }

    public void setText(String text) {
      this.text = text;
    }
  }

  static Object edit(String field, String typed) {
    Data d = new Data();
    Box b = new Box();
    FieldTransfer t = new FieldTransfer(Data.class, d, field, b, null);
    t.transfer(FieldTransfer.FROM_OBJECT);
    String shown = b.text;
    b.text = typed;
    t.transfer(FieldTransfer.TO_OBJECT);
    return all(t.isValid(), t.isField(field), shown, d.count, d.name, d.ratio);
  }

  static LinkedListElement chain(int length) {
    LinkedListElement first = new LinkedListElement();
    for (int i = 1; i < length; i++) LinkedListElement.addSectionAfter(first, new LinkedListElement());
    return first;
  }

  static ImageData image(int type) {
    return (ImageData) java.lang.reflect.Proxy.newProxyInstance(
      Facts.class.getClassLoader(),
      new Class[] { ImageData.class },
      (self, method, a) -> {
        switch (method.getName()) {
          case "getImageType":
            return type;
          case "getImageWidth":
            return 2;
          case "getImageHeight":
          case "isReadableImage":
            return method.getReturnType() == int.class ? (Object) 1 : true;
          case "getImageScanLineType":
          case "getImageScanLineLength":
            return 2;
          case "getImageScanLines":
            System.arraycopy(new int[] { 0x80112233, 0xff445566 }, 0, a[2], (Integer) a[3], 2);
            return null;
          case "getPixels":
            int[] out = a[0] == null ? new int[2] : (int[]) a[0];
            System.arraycopy(new int[] { 0x80112233, 0xff445566 }, 0, out, (Integer) a[1], 2);
            return out;
          default:
            return null;
        }
      }
    );
  }

  static Object png(int type) throws Exception {
    ByteArrayOutputStream o = new ByteArrayOutputStream();
    new PNGEncoder().writeImage(o, image(type));
    byte[] b = o.toByteArray();
    ByteArray pixels = new ByteArray();
    for (int at = 8; at < b.length; at += 12 + Utils.readInt(b, at, 4)) {
      if (mString.fromAscii(b, at + 4, 4).equals("IDAT")) pixels.append(b, at + 8, Utils.readInt(b, at, 4));
    }
    return all(
      java.util.Arrays.copyOf(b, 33),
      StreamUtils.readAllBytes(
        null,
        new java.util.zip.InflaterInputStream(new ByteArrayInputStream(pixels.toBytes())),
        null
      ),
      java.util.Arrays.copyOfRange(b, b.length - 12, b.length)
    );
  }

  public static void main(String[] args) {
    Vm.startEve(args);
    show("transfers", () -> all(edit("count", "12"), edit("name", "m"), edit("ratio", "2.25")));
    show("no such field", () -> new FieldTransfer(new Data(), "none").isValid());
    show("timer", () -> {
      Handle h = new Handle();
      Object id = Timer.requestTick((timer, elapsed) -> h.succeed(timer), 5);
      h.waitUntilStopped();
      return all(id == h.returnValue, id.getClass());
    });
    show("countdown", () -> {
      Countdown c = new Countdown().start(5);
      c.waitUntilExpired();
      return c.hasExpired();
    });
    show("links", () -> {
      LinkedListElement l = chain(4);
      LinkedListElement last = LinkedListElement.getNext(l, 3);
      return all(
        last.next,
        LinkedListElement.getPrev(last, 3) == l,
        LinkedListElement.getNext(l, 0) == l,
        LinkedListElement.getNext(l, 9),
        LinkedListElement.countNext(l),
        LinkedListElement.countInRange(l, last)
      );
    });
    show("grid", () -> {
      Grid g = new Grid();
      g.add("a", false);
      g.add("b", false);
      g.endRow();
      g.add("c", false);
      return all(g.rows, g.columns, g.objectAt(1, 0), g.objectAt(1, 1), g.objectAt(1));
    });
    show("tags", () -> {
      TagList t = new TagList();
      t.set(4, "a");
      t.set(4, "b");
      t.defaultTo(5, "c");
      return all(t.size(), t.getValue(4, null), t.getValue(6, "-"), t.get(5, null));
    });
    show("indexes", () -> {
      int[] v = { 3, 1, 2, 0 };
      Utils.sort(v, 3, (a, b) -> a - b, true);
      return v;
    });
    show("big numbers", () ->
      all(
        new eve.math.BigInteger("123456789012345678901").modPow(
          new eve.math.BigInteger(65537),
          new eve.math.BigInteger("1000000007")
        ),
        new eve.math.BigDecimal("1").divide(new eve.math.BigDecimal("3"), 4, eve.math.BigDecimal.ROUND_UP),
        new eve.math.BigDecimal(unhex("0000000283"))
      )
    );
    show("data source", () -> {
      FormattedDataSource s = new FormattedDataSource().set(new ByteArray(count(3)));
      s.getRewindableStream().read();
      s.rewind();
      return s.getByteArray(null);
    });
    show("chooser", () -> {
      FileChooserParameters p = new FileChooserParameters();
      return all(p.setOptions(6, 0), p.setOptions(1, 2), p.getInt("options", 0), p.getChosenFile());
    });
    show("opaque png", () -> png(ImageData.TYPE_RGB));
    show("png with alpha", () -> png(ImageData.TYPE_ARGB));
    Vm.exit(0);
  }
}
