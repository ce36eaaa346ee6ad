import eve.data.*;
import eve.sys.*;
import eve.util.*;
import java.util.Vector;

/** The lists, text helpers and property lists of eve.util and eve.data. */
public class EveCollections extends Facts {

  public static class Person extends DataObject {

    public int age = 1;
  }

  static SubString inner() {
    return new SubString().set("..hello, World, lo..".toCharArray(), 2, 16);
  }

  static RangeList ranges() {
    RangeList list = new RangeList();
    list.addRange(1, 3);
    list.addRange(5, 5);
    list.addRange(8, 10);
    return list;
  }

  static IntArray ints(int... values) {
    IntArray array = new IntArray();
    array.append(values, 0, values.length);
    return array;
  }

  static PropertyList properties(Object... namesAndValues) {
    return new PropertyList(namesAndValues);
  }

  public static void main(String[] args) {
    Vm.startEve(args);
    show("split", () ->
      all(
        mString.split(" a  b\tc ", ' '),
        mString.split(" a ,,b,", ','),
        mString.split("a,b", ',', new mVector(all("old"))),
        mString.checkSplit("a;b,c", ",;"),
        mString.checkSplit("a", ",")
      )
    );
    show("case", () ->
      all(
        mString.changeCase("a\u00e9", mString.Uppercase),
        mString.changeCase("A", 3),
        mString.compare("", "hello"),
        mString.compare("a", "d")
      )
    );
    show("bytes", () -> {
      byte[] bytes = new byte[9];
      mString.toBytes("ab", bytes, 0, true);
      inner().copyInto(bytes, 3, 2, 7, false);
      return all(
        bytes,
        mString.fromBytes(bytes, 3, 2),
        ByteArray.toString(bytes, false),
        new ByteArray(unhex("fffe")).getChecksum()
      );
    });
    show("arrays as text", () -> all(mString.toString(new int[2]), mString.toString(all("a", null, 1))));
    show("SubString search", () ->
      all(
        inner().indexOf('l'),
        inner().indexOf('l', 4),
        inner().lastIndexOf('l'),
        inner().lastIndexOf('l', 3),
        inner().indexOf('.'),
        SubString.indexOf("xlo".toCharArray(), 1, 2, "hello"),
        SubString.indexOf("xlo".toCharArray(), 1, 2, inner().data, 2, 16, 6)
      )
    );
    show("SubString parts", () -> {
      char[] buffer = "-----".toCharArray();
      Vector words = new Vector();
      return all(
        inner().substring(1, 5),
        inner().substring(7, 2, null),
        inner().substring(1, 3, null, buffer),
        new String(buffer),
        inner().getCopy(null, null),
        new SubString().set(" a  b ").split(' ', words),
        words,
        inner().compareTo("a")
      );
    });
    show("CharArray", () -> {
      CharArray text = new CharArray("llll").replace('l', 'x', 1, 3);
      int at = text.prepareReceive(1, true);
      text.data[at] = '!';
      text.received(1);
      return text;
    });
    show("IntArray", () -> {
      IntArray values = ints(4, 2, 7, 2);
      values.remove(2);
      StringBuffer text = new StringBuffer();
      IntArray.toString(new int[] { 5, 3, 9 }, 1, 2, text);
      return all(values, values.appendTo(new int[] { 1 }, true), text);
    });
    show("mVector", () -> {
      mVector items = new mVector();
      items.copyFrom(all("a", "b"));
      items.set(1, "c");
      return all(items, items.compareTo(new Vector()), Utils.toIterator(3).hasNext());
    });
    show("Grid", () -> {
      Grid grid = new Grid();
      grid.add("a", true);
      grid.add("b", true);
      String last = grid.getMostCurrentRow().toString();
      grid.set(1, 2, "c");
      return all(last, grid, grid.columns);
    });
    show("RangeList", () -> {
      RangeList shifted = ranges();
      shifted.shift(5, 4);
      RangeList cut = ranges();
      cut.removeRange(8, 2);
      return all(shifted, cut, cut.rangeAt(9, null), cut.getItemAtIndex(9));
    });
    show("StringList", () -> {
      StringList list = new StringList("x,y", ',').split("a,b,c", ',');
      return all(list.toStringArray(new String[4], 1, 2), list.toSubStringArray(null, 0, 9));
    });
    show("StringSplitter", () -> {
      StringSplitter part = new StringSplitter(',', false);
      Vector parts = new Vector();
      for (boolean more = part.getFirst("-a,,b,".toCharArray(), 1, 5); more; more = part.getNext()) parts.add(
        part.toString()
      );
      return parts;
    });
    show("StringModifier", () -> {
      StringModifier text = new StringModifier().set(inner());
      text.append('!');
      return all(text, text.originalLength);
    });
    show("SimpleCollator", () -> {
      char[] word = "Hello".toCharArray();
      char[] start = "hel".toCharArray();
      Vector orders = new Vector();
      for (int options = 0; options < 4; options++) {
        orders.add(new SimpleCollator().compare(word, 0, 5, start, 0, 3, options));
        orders.add(new SimpleCollator().compare(start, 0, 3, word, 0, 5, options));
      }
      return orders;
    });
    show("comparers", () ->
      all(
        new CompareArrayElements(all("b", "a"), StandardComparer.comparer).compare(0, 1),
        new mVector(all("a", "b")).find(new ComparerObjectFinder(StandardComparer.comparer, "b"))
      )
    );
    show("EncodedUTF8String", () -> {
      byte[] bytes = EncodedUTF8String.store("a\u20ac");
      return all(bytes, EncodedUTF8String.load(bytes, 0), EncodedUTF8String.load(bytes, 0, new CharArray("old")));
    });
    show("ObjectBuffer", () -> {
      ObjectBuffer buffer = new ObjectBuffer(2);
      Object[] open = all(
        buffer.put("a"),
        buffer.put("b"),
        buffer.put("c", TimeOut.Immediate),
        buffer.put("c"),
        buffer.get(TimeOut.Immediate)
      );
      buffer.close();
      return all(open, buffer.put("d"), buffer.get(TimeOut.Forever));
    });
    show("Debug", () -> {
      Debug.startTiming("unseen");
      Debug.enableTiming();
      Debug.startTiming("seen");
      Debug.endTiming();
      return Debug.disableTiming().getEvents();
    });
    show("TextDecoder", () -> {
      TextDecoder odd = new TextDecoder("a&b=");
      SubString entry = new SubString().set("a+b=c+d");
      return all(
        new TextDecoder("a=1&b=x+y"),
        odd.getValue("a"),
        odd.getValue("b"),
        odd.getName(7),
        TextDecoder.getValueOf(entry),
        TextDecoder.isNamed(entry, "a b")
      );
    });
    show("TextEncoder", () -> {
      TextEncoder encoder = new TextEncoder();
      encoder.addValues(properties("a", null, "b", 2));
      char[] digits = TextEncoder.toText(1.5, null, 0);
      return all(
        encoder,
        new String(digits),
        TextEncoder.doubleFromText(digits, 0),
        TextEncoder.longFromText(2, digits, 0)
      );
    });
    show("set", () -> {
      PropertyList list = properties("a", 1, "b", 2, "a", 3);
      list.set("A", 4);
      list.add("x|y|z", 5);
      list.remove("b|y");
      return all(list, list.getStrings("x|q", "none"));
    });
    show("getBoolean", () ->
      all(
        properties("a", 0).getBoolean("a", true),
        properties("a", "no").getBoolean("a", true),
        PropertyList.getProperties((Object) "text"),
        PropertyList.getInt("text", "a", 7)
      )
    );
    show("lists", () -> {
      MultiListSelect chosen = new MultiListSelect();
      chosen.availableLists = new MultiListSelect.AvailableLists();
      chosen.availableLists.addList("l", new mVector(all("a", "b", "c")));
      chosen.select("l", 2, true);
      chosen.select("l", 0, true);
      int[] indexes = chosen.getSelectedIndexesFor("l");
      chosen.selectAll("l");
      return all(indexes, chosen.getSelectedFor("l"), chosen.getSelectedIndexesFor("other"));
    });
    show("fields", () -> {
      FieldTransfer transfer = new FieldTransfer(new Person(), "age$How_old");
      return all(
        new Person()._getFieldType("age"),
        transfer.fieldType,
        transfer.fieldName,
        transfer.fullFieldName,
        transfer.pureName,
        transfer.field,
        DataUtils.nameToPrompt("fileName$File_to_use")
      );
    });
    show("address", () -> {
      eve.io.TreeConfigNode root = new eve.io.TreeConfigNode("root");
      eve.io.TreeConfigNode branch = new eve.io.TreeConfigNode("a");
      root.addChild(new eve.io.TreeConfigNode("b"));
      root.addChild(branch);
      branch.addChild(new eve.io.TreeConfigNode("c"));
      return all(DataUtils.addressOfChild(root, "a/c"), DataUtils.addressOfChild(root, "a/d"));
    });
    System.exit(0);
  }
}
