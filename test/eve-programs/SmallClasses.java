import eve.io.*;
import eve.sys.*;
import eve.util.*;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;

/** Ranges, pipes, compression, safe files and date formats. */
public class SmallClasses {

  public static void main(String[] args) throws Exception {
    eve.ui.Application.startApplication(args);
    RangeList ranges = new RangeList();
    ranges.addRange(10, 14);
    ranges.addRange(1, 3);
    ranges.addRange(4, 5);
    ranges.removeRange(12, 12);
    System.out.println(
      Arrays.toString(ranges.toIntArray()) +
        ranges.countRanges() +
        ranges.countItems() +
        ranges.inRange(12) +
        ranges.findRangeWith(13)
    );
    ranges.removeAndShiftUp(5, 9);
    System.out.println(Arrays.toString(ranges.toIntArray()) + ranges.getItemAtIndex(2));

    byte[] text = "to be or not to be".getBytes();
    CRC32 crc = new CRC32();
    crc.update(text);
    Deflater deflater = new Deflater();
    deflater.setInput(text);
    deflater.finish();
    byte[] packed = new byte[100];
    Inflater inflater = new Inflater();
    inflater.setInput(packed, 0, deflater.deflate(packed));
    byte[] unpacked = new byte[100];
    System.out.println(
      crc.getValue() + " " + new String(unpacked, 0, inflater.inflate(unpacked)) + inflater.finished()
    );

    Object[] pipe = MemoryStream.pipe(4);
    new Thread() {
      public void run() {
        try (OutputStream out = (OutputStream) pipe[1]) {
          out.write(text);
        } catch (java.io.IOException e) {
          System.out.println(e);
        }
      }
    }.start();
    for (int next; (next = ((InputStream) pipe[0]).read()) >= 0; ) System.out.print((char) next);
    System.out.println();

    File folder = new File(new java.io.File("safe").getAbsolutePath());
    folder.mkdir();
    SafeFile safe = new SafeFile(folder.getChild("data.txt"), true);
    for (int size = 1; size <= 2; size++) {
      File fresh = safe.getTempFile();
      try (OutputStream out = fresh.toWritableStream(false)) {
        out.write(text, 0, size);
      }
      safe.setNewFile(fresh);
      System.out.println(safe.getFile().getLength() + " " + folder.list().length);
    }

    SimpleDateFormat format = new SimpleDateFormat("yyyy-MM-dd HH:mm");
    System.out.println(format.format(format.parse("2008-02-29 13:05", new Time())));
    ObjectIterator one = new ObjectIterator("only");
    System.out.println(
      one.next() + " " + one.hasNext() + new ObjectIterator(null).hasNext() + WeakRef.get(WeakRef.set(null, "kept"))
    );
    Vm.exit(0);
  }
}
