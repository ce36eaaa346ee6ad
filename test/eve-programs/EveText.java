import eve.data.*;
import eve.io.*;
import eve.security.*;
import eve.sys.*;
import eve.util.*;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Vector;

/** Strings, arrays, lists and the text encoding of objects. */
public class EveText extends Facts {

  public static class Inner implements Encodable {

    public int n = 1;
    public String s = "a b";
  }

  public static class Rich extends EncodableObject {

    public double d = 1.5;
    public float f = 2.25f;
    public char c = 'x';
    public byte b = -2;
    public short sh = 7;
    public String nothing;
    public int[] ints = { 1, 2 };
    public byte[] bytes = { 1, -1 };
    public String[] words = { "a", "b c" };
    public Inner inner = new Inner();
    public Vector list = new Vector(java.util.Arrays.asList("p", "q"));
    public Time time = new Time(1, 2, 2003);
    public String _hidden = "h";
    public static int shared = 4;
    public transient int passing = 5;
    private int secret = 6;
    protected int guarded = 7;
  }

  public static class Listed extends EncodableObject {

    public String _fields = "b";
    public int a = 1;
    public int b = 2;
  }

  public static class Child extends Listed {

    public int c = 3;
    public int a = 9;
  }

  public static class Holder extends DataObject {

    public int[] ints = { 1 };
    public Listed part = new Listed();
    public Vector list = new Vector();
    public int _under;
    private int secret;
  }

  static SubString sub(String text) {
    return new SubString().set(text);
  }

  public static class In implements Encodable {

    public String s;
    public String e = "";
    public Object o = "x";
    public Object p = 5;
    public boolean t;
    public long[] l = { 1 };
    public char[] c = { 'a' };
    public short[] h = { 1 };
    public boolean[] z = { true };
    public double[] d = { 1 };
    public In next;
    public Time time = new Time(1, 2, 2003);
    public In[] more = {};
    public int[] none;
    public double x = 1.5;
  }

  public static class E extends EncodableObject {

    public Object o = "x";
    public Object q = new Range(1, 2);
    public Object r = new Tag(1, "v");
    public int[] none;
    public Tag tag;
    public StringBuffer sb = new StringBuffer("a b");
    public Vector v;
    public java.util.Hashtable h = new java.util.Hashtable();

    {
      h.put("k", "v");
    }
  }

  public static void main(String[] args) {
    Vm.startEve(args);
    show("rich", () -> new Rich().textEncode());
    show("rich round trip", () -> {
      Rich r = new Rich();
      r.d = -3.25;
      r.c = 'y';
      r.ints = new int[] { 5 };
      r.words = new String[] { "z" };
      r.inner.n = 8;
      r.list.add("r");
      r.time = new Time(4, 5, 2006);
      Rich b = new Rich();
      b.textDecode(r.textEncode());
      return all(b.d, b.c, b.ints, b.words, b.inner.n, b.list, b.time.year, b.nothing);
    });
    show("listed", () -> all(new Listed().textEncode(), new Child().textEncode()));
    show("chosen fields", () -> new Child().encodeFields("a,b", new TextEncoder(), "Listed"));
    show("toString of objects", () ->
      all(
        TextEncoder.toString(new Inner()),
        TextEncoder.toString(new Listed()),
        TextEncoder.toString(new Time(1, 2, 2003)),
        Utils.textEncode(new Inner())
      )
    );
    show("toString of a string", () -> TextEncoder.toString("a b"));
    show("toString of a vector", () -> TextEncoder.toString(new Vector(java.util.Arrays.asList("p", new Inner()))));
    show("toString of properties", () -> {
      PropertyList p = new PropertyList();
      p.set("k", "v");
      return all(TextEncoder.toString(p), p, p.get("k"));
    });
    show("copy", () -> {
      Holder h = new Holder();
      h._under = 3;
      h.secret = 4;
      Holder c = (Holder) h.getCopy();
      return all(
        c.ints == h.ints,
        c.part == h.part,
        c.list == h.list,
        c._under,
        c.secret,
        h.compareTo(c),
        h.compareTo(h),
        h.compareTo(null)
      );
    });
    show("field lists", () ->
      all(
        DataUtils.getFieldList(new Listed(), true),
        DataUtils.getFieldList(new Holder(), true),
        DataUtils.nameToPrompt("firstNameOfURL_x")
      )
    );
    show("property results", () -> {
      PropertyList p = new PropertyList();
      return all(
        p.set("a", "1"),
        p.set("a", "2"),
        p.add("a", "3"),
        p.defaultTo("a", "4"),
        p.defaultTo("b", null),
        p.getString("b", "-"),
        p.getValue("b", "-"),
        p.getBoolean("a", true),
        p.remove("a"),
        p.size(),
        p.getNames()
      );
    });
    show("property conversions", () -> {
      PropertyList p = new PropertyList();
      p.set("w", "word");
      p.setInt("i", 3);
      p.setBoolean("b", true);
      p.setDouble("d", 2.5);
      return all(
        p.getInt("w", -1),
        p.getValue("i", null).getClass(),
        p.getValue("b", null).getClass(),
        p.getString("i", ""),
        p.getInt("d", -1),
        p.getDouble("i", -1),
        p.getValue(new String[] { "x", "w" }, "-")
      );
    });
    show("null list", () ->
      all(
        PropertyList.nullPropertyList.set("a", "1"),
        PropertyList.nullPropertyList.size(),
        PropertyList.toPropertyList(null) == PropertyList.nullPropertyList,
        PropertyList.toPropertyList("a=1"),
        PropertyList.getInt(null, "a", 4)
      )
    );
    show("mVector", () -> {
      mVector v = new mVector(new Object[] { "a", null, 3 });
      return all(v, v.get(0), v.getCopy(), mVector.pop(v), v, mVector.push(v, "z"));
    });
    show("mVector past the end", () -> new mVector().get(2));
    show("SubString split", () -> {
      Vector v = new Vector();
      int n = sub("a,b,,c,").split(',', v);
      Vector w = new Vector();
      w.add("x");
      int m = sub("a,b,c").split(',', w, 1);
      return all(n, v, v.get(0).getClass(), m, w);
    });
    show("SubString split again", () -> {
      Vector v = new Vector();
      sub("a,b,c").split(',', v);
      int n = sub("d").split(',', v);
      int m = sub("").split(',', v);
      return all(n, m, v);
    });
    show("SubString static split", () -> {
      Vector v = SubString.split("a,b", ',', null);
      return all(v, v.get(0).getClass());
    });
    show("SubString search", () -> {
      char[] c = "xabcabc".toCharArray();
      return all(
        SubString.indexOf('b', c, 1, 6, 0, 0),
        SubString.indexOf('b', c, 1, 6, 2, 0),
        SubString.indexOf('b', c, 1, 6, 5, 4),
        SubString.indexOf('B', c, 1, 6, 0, 1),
        SubString.indexOf('b', c, 0, 7, 3, 0),
        SubString.indexOf('b', c, 3, 4, 0, 0)
      );
    });
    show("SubString equals", () -> {
      char[] c = "abcAB".toCharArray();
      return all(
        SubString.equals(c, 0, 2, c, 3, 2, 0),
        SubString.equals(c, 0, 2, c, 3, 2, 1),
        SubString.equals(c, 0, 3, c, 0, 2, 2),
        SubString.equals(c, 0, 2, c, 0, 3, 2),
        SubString.compare(c, 0, 2, c, 0, 3),
        SubString.compare(c, 0, 1, c, 3, 1)
      );
    });
    show("SubString replace", () -> {
      SubString s = sub("a-b-c");
      s.replace("-".toCharArray(), "==".toCharArray());
      return all(s, s.length, s.hashCode(), s.equals("a==b==c"), new SubString());
    });
    show("arrays", () -> {
      IntArray a = new IntArray();
      a.add(4);
      a.add(7);
      a.insert(1, 0);
      a.remove(7);
      return all(
        a,
        a.indexOf(4),
        new ByteArray(count(3)).toString(),
        ByteArray.toString(count(3), true),
        new ByteArray().data,
        new CharArray().data,
        new IntArray().data.length
      );
    });
    show("sharing", () -> {
      byte[] b = count(2);
      char[] c = { 'a' };
      return all(new ByteArray(b).data == b, new CharArray(c).data == c);
    });
    show("trim", () -> {
      CharArray c = new CharArray("  a b ");
      c.trim();
      SubString s = sub(" a ");
      s.trim();
      return all(c, s);
    });
    show("small values", () ->
      all(new Range(1, 3), new Range().isEmpty(), new Range(), new Tag(1, "a"), new Property("a", 1))
    );
    show("sequence", () -> {
      int[] s = new int[6];
      Utils.getIntSequence(s, 1, 2, 3, 4);
      return s;
    });
    show("primitive arrays", () ->
      all(
        Utils.primitiveArrayToString(new int[] { 1, -2 }),
        Utils.makeHashCode(count(3), 0, 3),
        Utils.makeHashCode("abc".toCharArray(), 0, 3)
      )
    );
    show("selection", () -> {
      Vector v = new Vector(java.util.Arrays.asList("a", "b", "c"));
      MultiListSelect.SingleListSelect s = new MultiListSelect.SingleListSelect(v, 1);
      int[] first = s.getSelectedIndexes();
      s.select(2, true);
      return all(first, s.singleItemPerList, s.getSelectedIndexes(), s.getListName(), s.getSelected());
    });
    show("tree", () -> {
      MutableTreeNodeObject t = new MutableTreeNodeObject();
      return all(t.isLeaf(), t.canExpand(), t.expand(), t.collapse(), t.getChildCount());
    });
    show("urls", () ->
      all(
        eve.net.URL.encodeURL("a b/?&=+%:#\u00e9\u20ac~", true),
        eve.net.URL.encodeURL("a b", false),
        eve.net.URL.decodeURL("a+b%20%E9%zz"),
        new eve.net.Link("x")
      )
    );
    show("typed fields", () -> TextEncoder.toString(new In()));
    show("untyped fields", () -> new E().textEncode());
    show("escapes", () -> {
      TextEncoder e = new TextEncoder();
      e.addValue("k", " !\"#$'(),:;<>?@[\\]^`{|}~\u007f\u0080\t");
      return e;
    });
    show("decoder", () -> {
      TextDecoder d = new TextDecoder("a=1&c=%41+x&a=2");
      return all(d.size(), d.getValue("a"), d.getValue("c"), d.getValue("A"), d.getIndexOf("c"), d.encode());
    });
    show("mString", () ->
      all(
        mString.split("|"),
        mString.toString(5),
        mString.compare("a", "B"),
        mString.compare("a", "B", true),
        mString.toBytes("a\u20ac"),
        mString.removeTrailingSlash("a\\"),
        mString.splitCommand("a  \"b c\" d", false)
      )
    );
    show("sorting", () -> {
      Object[] o = { "b", "C", "a" };
      Utils.sort(o, new StandardComparer(), true);
      Vector v = new Vector(java.util.Arrays.asList("b", "C", "a"));
      Utils.sort(v, false);
      int[] s = new int[3];
      Utils.getIntSequence(s, 5);
      return all(o, v, s, Utils.compare(10, 9), Utils.appendArray(new int[] { 1 }, new int[] { 2 }));
    });
    show("strings", () -> {
      PropertyList p = PropertyList.make("a=1,b=2"),
        q = PropertyList.make("a=1&b=2"),
        r = PropertyList.make("a|1|b|2"),
        s = PropertyList.fromStrings("a=1\nb=2"),
        t = PropertyList.make("a=1;b=2");
      return all(p, q, r, s, t);
    });
    show("hash", () ->
      all(
        Utils.makeHashCode(count(5), 0, 5),
        SubString.compare("ab".toCharArray(), 0, 2, "ac".toCharArray(), 0, 2),
        SubString.compare("b".toCharArray(), 0, 1, "ac".toCharArray(), 0, 2)
      )
    );
    Vm.exit(0);
  }
}
