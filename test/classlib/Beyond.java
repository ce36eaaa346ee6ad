import eve.io.*;
import eve.reflect.Reflect;
import eve.security.*;
import eve.sys.*;
import eve.util.*;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.*;

/** What the original cannot do on Java, judged by Java itself where it can be. Prints each claim that fails. */
public class Beyond {

  public int count = 4;

  static void check(String claim, boolean holds) {
    if (!holds) System.out.println(claim);
  }

  public static void main(String[] args) throws Exception {
    File file = new File("owned");
    file.createNewFile();
    String owner = Files.getOwner(Paths.get("owned")).getName();
    check("owner", owner.equals(file.getOwner()) && file.setInfo(File.INFO_OWNER, new Wrapper().setObject(owner), 0));

    Reflect type = new Reflect(Beyond.class);
    eve.reflect.Field field = type.getField("count", 0);
    check("field", field.reflect == type && field.fullType.equals("I") && field.wrapperType == Wrapper.INT);
    check("value", field.getValueDontCheckObject(type.newInstance(), null).getInt() == 4);
    check(
      "parameters",
      Arrays.asList(Reflect.getParameters("(I[JLjava/lang/String;)V")).toString().equals("[I, [J, Ljava/lang/String;]")
    );

    eve.math.DecimalSymbols german = eve.math.DecimalSymbols.getFor(eve.sys.Locale.createFor("de", "DE", 0), false);
    String expected = String.format(java.util.Locale.GERMANY, "%,.2f", -1234567.5);
    check(
      "symbols",
      expected.equals(
        eve.math.FormattedDecimal.format(german, "1234567", "50", true, null, LocaleFormat.OPTION_SHOW_GROUPINGS, 0)
      )
    );

    RSAKey[] keys = RSA.createNew(200, 1);
    try {
      keys[0].encrypt(new byte[40], 0, 40);
      check("a message too long for its key is refused", false);
    } catch (IOException e) {
      check("the refusal gives the sizes", e.getMessage().endsWith("bits cannot encrypt 40 bytes"));
    }

    ByteArrayRandomStream packed = new ByteArrayRandomStream();
    CompressedRandomStream.compressStream(null, new java.io.ByteArrayInputStream(new byte[3000]), packed, 1024);
    for (int at = 0; at < packed.data.length; at++) {
      byte[] damaged = packed.data.toBytes();
      damaged[at] ^= 0x41;
      try {
        ByteArray read = StreamUtils.readAllBytes(
          null,
          new CompressedRandomStream(new ByteArrayRandomStream(new ByteArray(damaged), "r")),
          null
        );
        check("damage at " + at + " changes the data", Arrays.equals(read.toBytes(), new byte[3000]));
      } catch (IOException e) {
        check("damage at " + at + " has no cause", e.getMessage() != null);
      }
    }

    Hashtable icons = new Hashtable();
    FileChooserParameters.associateFileIcon(icons, ".txt", "eve/page.png");
    FileChooserParameters.doubleSizeAll(icons);
    check("icons", FileChooserParameters.getFileIcon("a.TXT", icons, null).getImageWidth() == 32);

    MemoryStream onDemand = new MemoryStream() {
      protected void readBlocked(int wanted) throws IOException {
        write(new byte[] { 7 }, 0, 1);
      }
    };
    check("a stream that writes when asked", onDemand.read() == 7);
    System.out.println("done");
    System.exit(0);
  }
}
