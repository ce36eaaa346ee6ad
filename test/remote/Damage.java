import eve.data.Property;
import eve.io.block.*;
import eve.io.block.secure.SecureBlockInputStream;
import eve.util.*;
import java.io.*;
import java.util.*;

/** Gives the decoder and a connection damaged bytes, and names any outcome that a caller is not told to expect. */
public class Damage {

  static class Plain {

    static {
      System.out.println("a class that cannot be decoded was initialised");
    }
  }

  public static void main(String[] args) throws Exception {
    Vector sample = new Vector(
      Arrays.asList(
        "text",
        new int[] { 1, 2 },
        new String[][] { { "a", null } },
        new Property("n", new byte[3]),
        new Tag(300, 'c')
      )
    );
    ByteArray sound = new ByteArray();
    ByteEncoder.encoder.encodeObject(sound, sample);
    Random random = new Random(1);
    Set<String> outcomes = new TreeSet<>();
    for (int run = 0; run < 3000; run++) {
      byte[] bytes = sound.toBytes();
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) bytes[random.nextInt(bytes.length)] =
        (byte) random.nextInt();
      outcomes.add(outcome(run % 10 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes));
    }
    System.out.println(outcomes);
    System.out.println(
      outcome(new byte[] { 'j', -1, -1, -1, -1 }) + " " + outcome("L\rDamage$Plain\0".getBytes("UTF-8"))
    );
    sample.add(sample);
    try {
      ByteEncoder.encoder.encodeObject(null, sample);
    } catch (IllegalArgumentException e) {
      System.out.println(e.getMessage());
    }
    RemoteCallTask task = new RemoteCallTask(
      new ByteArrayInputStream(new byte[] { 0, 0, 0, 2, '?', '?' }),
      new ByteArrayOutputStream()
    );
    task.handler.waitUntilCompletion();
    System.out.println(task.handler.ioException);
    SecureBlockInputStream secure = new SecureBlockInputStream(new ByteArrayInputStream(new byte[] { 0, 0, 0, 1, 7 }));
    secure.setDecryptor("password");
    try {
      secure.readBlock();
    } catch (IOException e) {
      System.out.println(e.getMessage());
    }
  }

  static String outcome(byte[] bytes) {
    try {
      ByteEncoder.encoder.decodeObject(bytes, 0, bytes.length, null);
      return "decoded";
    } catch (StreamCorruptedException | ClassNotFoundException e) {
      return e.getClass().getSimpleName();
    }
  }
}
