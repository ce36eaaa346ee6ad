import eve.sys.Vm;

/** An application to load from a server. */
public class Served {

  public static void main(String[] args) throws Exception {
    Vm.startEve(args);
    String text = new String(Vm.readResource(Served.class, "text.txt", null).toBytes(), "UTF-8");
    System.out.println(
      String.join("|", args) + " " + System.getProperty("colour") + " " + Vm.getVmFlags() + " " + text + new Part()
    );
    Vm.exit(0);
  }

  static class Part {

    public String toString() {
      return "!";
    }
  }
}
