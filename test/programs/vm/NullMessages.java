import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a NullPointerException from the VM says about the instruction that failed and the value that was null. */
public class NullMessages {

  static class Node {

    static Node none;
    Node next;
    Node[] children;
    int size;
    long total;
    String name;

    Node follow(String label, Object[] others, long[][] sums, Map.Entry<String, Node> entry) {
      return next;
    }

    final int fixed() {
      return 1;
    }

    int throughThis() {
      return next.size;
    }

    static Node nothing() {
      return null;
    }

    static int zero() {
      return 0;
    }
  }

  interface Step {
    void run() throws Throwable;
  }

  static int count;
  static Object sink;

  static void show(Step step) {
    try {
      step.run();
      System.out.println("no exception");
    } catch (Throwable e) {
      System.out.println(e);
    }
  }

  static int parameter(long skipped, String text) {
    return text.length();
  }

  static int reassigned(String text) {
    text = null;
    return text.hashCode();
  }

  static int assignedLater(String text) {
    char first = text.charAt(0);
    text = "other";
    return first;
  }

  static int either(boolean first, Node a, Node b) {
    return (first ? a : b).size;
  }

  static int acrossBranch(Node node, boolean flag) {
    return node.follow(flag ? "a" : "b", null, null, null).size;
  }

  static void arrays() {
    show(() -> count = ((int[]) sink).length);
    show(() -> count = ((int[]) sink)[0]);
    show(() -> count = ((byte[]) sink)[0]);
    show(() -> count = ((char[]) sink)[0]);
    show(() -> count = ((short[]) sink)[0]);
    show(() -> count = (int) ((long[]) sink)[0]);
    show(() -> count = (int) ((float[]) sink)[0]);
    show(() -> count = (int) ((double[]) sink)[0]);
    show(() -> sink = ((Object[]) sink)[0]);
    show(() -> ((boolean[]) sink)[0] = true);
    show(() -> ((long[]) sink)[0] = 1);
    show(() -> ((double[]) sink)[0] += 1);
    show(() -> ((String[]) sink)[0] = "");
    int[][][] cube = new int[300][2][];
    int[] places = { 1 };
    show(() -> count = cube[299][1][0]);
    show(() -> count = cube[places[0]][Node.zero()][0]);
    show(() -> count = cube[count + 1][count].length);
    // Prettier would drop the parentheses, and so make this an array of two dimensions.
    // prettier-ignore
    show(() -> count = (new String[1])[0].length());
  }

  static void members() {
    Node node = new Node();
    node.children = new Node[] { node, null };
    show(() -> count = node.next.size);
    show(() -> node.next.total = 1);
    show(() -> node.next.total++);
    show(() -> count = Node.none.fixed());
    show(() -> count = Node.nothing().size);
    show(() -> count = node.throughThis());
    show(() -> count = node.children[0].name.length());
    show(() -> count = node.children[0].children[0].children[0].children[1].size);
    show(() -> count = node.children[0].children[0].children[0].name.length());
    show(() -> count = new Node().next.size);
    show(() -> count = ((Node) null).size);
    show(() -> node.next.follow("", null, null, null));
    show(() -> count = ((List<?>) sink).size());
    show(() -> count = (Integer) sink);
    show(() -> sink.equals(node));
    show(() -> ((int[]) sink).clone());
    show(() -> count = ((StringBuilder) sink).append(new StringBuffer()).length());
    Node loop = new Node();
    loop.next = loop;
    show(() -> count = loop.next.next.next.next.next.next.name.length());
    show(() -> count = loop.next.next.next.name.length());
    show(() -> count = loop.next.next.next.next.name.length());
    show(() -> count = acrossBranch(node, true));
    show(() -> count = acrossBranch(null, true));
  }

  static void others() {
    show(() -> count = parameter(1, null));
    show(() -> count = reassigned(""));
    show(() -> count = assignedLater(null));
    show(() -> count = either(true, null, null));
    show(() -> {
      throw (Exception) sink;
    });
    show(() -> {
      synchronized (sink) {
        count++;
      }
    });
    show(() -> {
      for (Object each : (List<?>) sink) count++;
    });
    show(() -> {
      switch ((String) sink) {
        case "a" -> count++;
        default -> count--;
      }
    });
  }

  static void withoutMessage() {
    show(() -> {
      throw new NullPointerException();
    });
    show(() -> {
      throw new NullPointerException("given");
    });
    show(() -> System.arraycopy(sink, 0, sink, 0, 0));
    Function<String, String> direct = String::trim;
    show(() -> direct.apply(null));
    Function<Object, String> virtual = Object::toString;
    show(() -> virtual.apply(null));
  }

  public static void main(String[] args) {
    arrays();
    members();
    others();
    withoutMessage();
    try {
      count = Node.none.size;
    } catch (NullPointerException e) {
      e.fillInStackTrace();
      System.out.println(e.getMessage());
    }
  }
}
