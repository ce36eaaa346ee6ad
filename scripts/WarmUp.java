import java.util.ArrayList;
import java.util.List;

/** Uses what most programs use, so that the saved bytecode covers those parts of the VM. */
public class WarmUp {

  record Point(long x, double y) {}

  public static void main(String[] args) throws InterruptedException {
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
