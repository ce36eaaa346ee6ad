import eve.sys.*;
import eve.sys.unix.Unix;
import java.util.Date;
import java.util.TimeZone;

/** What the original leaves to native code. The arguments are zones, whose files are compared with Java's own data. */
public class Host {

  public static void main(String[] args) throws Exception {
    int user = Unix.getuid();
    System.out.println(
      user +
        " " +
        Unix.getegid() +
        " " +
        Unix.getUserName(user) +
        " " +
        Unix.getUserID(Unix.getUserName(user)) +
        " " +
        Unix.getUserID("--help")
    );
    for (String name : args) {
      TimeZone ours = TZifTimeZone.fromFile(name, new eve.io.File("/usr/share/zoneinfo/" + name));
      TimeZone java = TimeZone.getTimeZone(name);
      for (long time = 0; time < 2500000000000L; time += 3000000000L) {
        if (
          ours.getOffset(time) != java.getOffset(time) ||
          ours.inDaylightTime(new Date(time)) != java.inDaylightTime(new Date(time))
        ) System.out.println(name + " differs at " + time);
      }
      if (
        ours.getRawOffset() != java.getRawOffset() || ours.getDSTSavings() != java.getDSTSavings()
      ) System.out.println(name + " differs");
    }
    System.out.println(
      eve.net.NetworkInterface.getLocalInterfaces(true, TimeOut.Forever).length -
        eve.net.NetworkInterface.getLocalInterfaces(null, false).length
    );
    Handle freed = new Handle();
    new WeakResource(new Object()) {
      protected void cleared() {
        freed.succeed("freed");
      }
    };
    while (!freed.waitUntilCompletion(new TimeOut(50))) System.gc();
    System.out.println(freed.returnValue);
  }
}
