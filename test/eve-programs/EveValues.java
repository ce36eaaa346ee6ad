import eve.data.*;
import eve.io.*;
import eve.security.*;
import eve.sys.*;
import eve.util.*;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Vector;

/** Plain dates and times, zones, pools and locks. */
public class EveValues extends Facts {

  static final java.util.TimeZone ZONE = java.util.TimeZone.getTimeZone("GMT+02:00");

  public static void main(String[] args) {
    Vm.startEve(args);
    show("set date", () -> {
      Time t = new Time(1, 1, 2000);
      t.setDate(9, 3, 2008);
      return all(t.day, t.month, t.year, t.getDate(null).year);
    });
    show("plain date", () -> {
      PlainDate d = new PlainDate(9, 3, 2008);
      return all(
        d.day,
        d.year,
        d.getInt(),
        d,
        d.format("yyyy-MM-dd", Vm.getLocale(), null),
        d.equals(new PlainDate(9, 3, 2008))
      );
    });
    show("plain time", () -> {
      PlainTime t = new PlainTime(15, 4, 7, 89);
      return all(t.getInt(), t.format("HH:mm:ss", Vm.getLocale(), null), t.timeIsValid());
    });
    show("zones", () -> {
      Time t = new Time(9, 3, 2008);
      return all(
        t.getUTCMillis(ZONE),
        t.getTimeZoneUTCOffset(ZONE),
        t.localToUTC(null, ZONE).format("d H"),
        t.UTCToLocal(null, ZONE).format("d H")
      );
    });
    show("digits", () -> {
      char[] c = new char[20];
      int n = Convert.formatInt(-2, c, 1, 16, Convert.FORMAT_UNSIGNED | Convert.FORMAT_UPPERCASE);
      return all(n, new String(c).trim());
    });
    show("lock", () -> {
      ReadWriteLock l = new ReadWriteLock();
      boolean held = l.write();
      Task other = new Task() {
        protected void doRun() {
          returnValue = l.read(5);
        }
      };
      other.start().waitUntilStopped();
      l.unlock();
      return all(held, other.returnValue, l.read(), l.read(5));
    });
    show("pool", () -> {
      Handle h = new Handle();
      new ThreadPool(1, 2).addTask(() -> h.succeed("ran"));
      h.waitUntilStopped(new TimeOut(2000));
      return h.returnValue;
    });
    show("call back", () -> {
      Handle h = new Handle();
      Vm.callBackInSystemThread(data -> h.succeed(data), "d");
      h.waitUntilStopped(new TimeOut(2000));
      return all(h.returnValue, Vm.inSystemThread());
    });
    show("insert", () -> {
      CharArray c = new CharArray("abcd");
      c.insert(new StringBuffer("wxyz"), 1, 2, 3);
      c.insert('!', 1);
      c.remove(0, 1);
      c.append(new StringBuffer("12345"), 2, 3);
      IntArray a = new IntArray();
      a.append(new int[] { 7, 7, 7 }, 0, 3);
      a.insert(new int[] { 1, 2, 3, 4 }, 1, 2, 3);
      return all(c, a);
    });
    Vm.exit(0);
  }
}
