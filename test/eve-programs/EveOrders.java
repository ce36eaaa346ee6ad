import eve.io.File;
import eve.sys.Locale;
import eve.sys.Vm;
import eve.util.SubString;
import eve.util.mString;

/** The orders of texts and of file lists, and the rules of masks. */
public class EveOrders extends Facts {

  static final String[] PAIRS = {
    "a|B",
    "_|a",
    "a|A",
    "ab|a",
    "a|ab",
    "a b|ab",
    "a-c|ab",
    "a_|a.",
    "a$|a.",
    "a1|a$",
    "\u00e9|e",
    "\u00e9|f",
    "|a",
  };
  static final String[] NAMES = {
    "a1.txt",
    "ab.txt",
    "b.TXT",
    "A_b.png",
    "a.png",
    "a$1.png",
    "a-c.png",
    "a.b.txt",
    "noext",
    "abc",
    ".hid",
  };
  static final String[] MASKS = { null, "", "*", "*.*", "a?.txt", "*a.txt", "a*b.txt", "a*", "*.t*", "a.*", ".hid" };

  static Object[] orders(String one, String two) {
    Locale locale = Vm.getLocale();
    return all(
      SubString.compare(one.toCharArray(), 0, one.length(), two.toCharArray(), 0, two.length()),
      mString.compare(one, two, true),
      locale.compare(one, two, 0),
      locale.compare(one, two, Locale.IGNORE_CASE)
    );
  }

  public static void main(String[] args) throws Exception {
    for (String pair : PAIRS) show(pair, () -> orders(pair.split("\\|")[0], pair.split("\\|")[1]));
    new java.io.File("listed").mkdir();
    for (String name : NAMES) new java.io.File("listed", name).createNewFile();
    for (String mask : MASKS) show("mask " + mask, () -> new File("listed").list(mask, 0));
    System.exit(0);
  }
}
