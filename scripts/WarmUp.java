import java.io.File;
import java.io.FileReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Uses what most programs use, so that the saved bytecode covers those parts of the VM. */
public class WarmUp {

  record Point(long x, double y) {}

  /** What larger programs use besides. It runs long enough to be compiled. */
  @Deprecated
  static synchronized void widely(String file) throws Exception {
    String text = Files.readString(Path.of(file)) + new File(file).length() + new FileReader(file).read();
    WarmUp.class.getResource("WarmUp.class").openStream().readAllBytes();
    Class.forName("WarmUp").getDeclaredMethod("widely", String.class).getAnnotation(Deprecated.class).since();
    Point.class.getDeclaredField("x").get(Point.class.getDeclaredConstructors()[0].newInstance(1L, 2.0));
    new Exception().getStackTrace();
    Map<String, Long> counts = new TreeMap<>();
    for (int i = 0; i < 100; i++) {
      for (String word : text.split("\\W+")) counts.merge(word.toLowerCase(), new Random(i).nextLong() % 9, Long::sum);
      String.format("%s %d %.1f", counts, i, i / 3.0).getBytes("UTF-8");
    }
  }

  public static void main(String[] args) throws Exception {
    if (args.length > 0) widely(args[0]);
    List<Object> items = new ArrayList<>();
    for (int i = 0; i < 20; i++) items.add(new Point(((i * 3L) << i) % 7, i / 2.0));
    Thread thread = new Thread(() -> System.out.println(items + " " + new StringBuilder().append(args.length)));
    thread.start();
    thread.join();
    try {
      switch (Integer.parseInt("x")) {
        case 1 -> System.out.println(System.currentTimeMillis());
        default -> System.out.println(new int[2][2].length);
      }
    } catch (NumberFormatException e) {
      System.exit(0);
    }
  }
}
