import eve.data.*;
import eve.io.*;
import eve.security.*;
import eve.sys.*;
import eve.util.*;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Vector;

/** Time, Locale, handles, locks and the Vm class. */
public class EveSystem extends Facts {

  static Time at() {
    Time t = new Time(9, 3, 2008);
    t.hour = 15;
    t.minute = 4;
    t.second = 7;
    t.millis = 89;
    return t.update();
  }

  static Object parsed(String text, String format) {
    Time t = new Time(2, 2, 2002);
    t.hour = 2;
    t.parse(text, format);
    return t.format("yyyy-MM-dd") + " " + t.dayOfWeek;
  }

  static Object strings(Locale l) {
    Vector v = new Vector();
    for (int i = 1; i <= 24; i++) v.add(i + "=" + l.getString(i, 1, 0));
    return v;
  }

  static String state(Handle h) {
    return Integer.toHexString(h.check());
  }

  public static void main(String[] args) {
    Vm.startEve(args);
    java.util.TimeZone.setDefault(java.util.TimeZone.getTimeZone("GMT"));
    Locale.setDefault("en", "", Locale.FORCE_CREATION);
    show("time", () ->
      all(
        at(),
        at().format,
        at().getFormat(),
        Time.defaultFormat,
        at().getTime(),
        Long.toHexString(at().getEncodedTime()),
        Long.toHexString(new Time(1, 1, 1).getEncodedTime()),
        at()._fields,
        new TimeOfDay(1, 2, 3),
        new DayOfYear(1, 2, 2003)
      )
    );
    show("formats", () ->
      all(
        at().format("y yyy M MMMMM d ddddd"),
        at().format("t a S SSS E EEEE z"),
        at().format("'at' h 'o''clock' T k K D"),
        at().format("yyyyMMddHHmmss"),
        at().setFormat("dd.MM.yy")
      )
    );
    show("overflow", () -> {
      Time t = new Time(31, 2, 2007);
      boolean valid = t.isValid();
      String before = t.format("d M");
      t.update();
      return all(valid, before, t.day, t.month, t.isValid());
    });
    show("stale fields", () -> {
      Time t = at();
      t.day = 10;
      return all(
        t.getTime(),
        t.dayOfWeek,
        t.format("ddd d"),
        t.compareTo(at()),
        at().equals(at()),
        at().compareTo(null)
      );
    });
    show("parse nonsense", () -> parsed("soon", "yyyy-MM-dd"));
    show("parse too little", () -> parsed("2007-02", "yyyy-MM-dd"));
    show("comparing", () -> {
      Locale l = Vm.getLocale();
      return all(
        l.compare("a", "B", 0),
        l.compare("a", "A", 0),
        l.compare("a", "A", 1),
        l.compare("\u00e9", "f", 0),
        l.compare("a*", "abc", 8),
        l.compare("abc", "a*", 8),
        l.getStringComparer(1).compare("b", "A"),
        l.getStringComparer(1).compare(null, "A")
      );
    });
    show("convert", () ->
      all(
        Convert.formatInt(-5),
        Convert.formatInt(255, 16),
        Convert.formatLong(-255L, 16),
        Convert.formatDouble(1.0),
        Convert.toChar(""),
        Convert.toChar("ab"),
        Convert.toLong("1x"),
        Convert.toFloat("1.5"),
        Convert.toDouble("1,5"),
        Convert.toBoolean(null),
        Convert.toBoolean("Y"),
        Convert.toBoolean("on")
      )
    );
    show("handle", () -> {
      Handle h = new Handle();
      Handle g = new Handle(Handle.Running, "v");
      return all(
        state(h),
        state(g),
        g.returnValue,
        h.doing,
        h.progressResolution,
        h.changed(),
        state(h),
        h.setProgress(0.5f),
        h.startDoing("x"),
        h.progress,
        h.succeed(1),
        h.fail(new Exception("e")),
        state(h),
        h.error,
        h.getErrorText("d"),
        state(new Handle(new Exception()))
      );
    });
    show("error text", () ->
      all(
        new Handle().getErrorText("d"),
        new Handle(new Exception()).getErrorText("d"),
        new Handle().getErrorText(null)
      )
    );
    show("flags", () -> {
      Handle h = new Handle();
      h.set(3);
      String a = state(h);
      h.setFlags(4, 1);
      String b = state(h);
      h.stop(2);
      String c = state(h);
      h.set(Handle.Stopped);
      h.set(1);
      return all(a, b, c, state(h), state(new Handle().start()));
    });
    show("wait on a failed handle", () -> new Handle(new Exception()).waitOn(Handle.Success, TimeOut.Forever));
    show("task that throws", () -> {
      Handle h = new Task() {
        protected void doRun() {
          throw new IllegalStateException("x");
        }
      }.start();
      ((Task) h).getThread().join();
      return all(state(h), h.error);
    });
    show("task sleep", () -> {
      Task t = new Task() {
        protected void doRun() {
          returnValue = sleep(1);
        }
      };
      t.start().waitUntilStopped();
      return all(t.returnValue, t.getDaemon());
    });
    show("gate", () -> {
      Gate g = new Gate();
      return all(g.multipleEntry, g.grab(), g.grab(), g.release(), g.amOwner(), g.release(), g.amOwner());
    });
    show("gate not held", () -> new Gate().release());
    show("timeouts", () ->
      all(
        new Countdown().hasExpired(),
        TimeOut.Forever.remaining(),
        TimeOut.Immediate.remaining(),
        TimeOut.Forever.getInterval(),
        new TimeOut(0).hasExpired(),
        new Countdown().start(5000).hasExpired()
      )
    );
    show("vm", () ->
      all(
        Vm.getVersion(),
        Vm.getVersionPostFix(),
        Vm.getParameter(VmConstants.VM_FLAGS),
        Vm.getParameter(6),
        Vm.getParameter(7),
        Vm.getProperty("no.such", "d"),
        Device.isMobile(),
        Vm.splitCommand("a \"b c\" d", null),
        Vm.splitCommand("a", "p"),
        Vm.readResource(null, "none", null)
      )
    );
    show("missing resource", () -> Vm.openResource(null, "none"));
    show("stack trace", () -> {
      Throwable t = new Exception("m");
      t.setStackTrace(new StackTraceElement[] {
        new StackTraceElement("A", "b", "A.java", 1),
        new StackTraceElement("C", "d", "C.java", 2),
      });
      return all(Vm.getStackTrace(t), Vm.getAStackTrace(t), Vm.getStackTrace(t, 1), Vm.getStackTrace(t, 2));
    });
    show("reflection", () ->
      all(
        Reflection.forName("no.Such"),
        Reflection.forName("java/lang/String"),
        Reflection.newInstance(Integer.class),
        Reflection.newInstance(StringBuffer.class, "Ljava/lang/String;", all("a")),
        Reflection.newInstance(StringBuffer.class, "(Ljava/lang/String;)V", all("b")),
        Reflection.getEncodedName(int[].class),
        Reflection.getEncodedName(String.class)
      )
    );
    show("type", () -> {
      Type t = new Type("java.lang.StringBuffer");
      return all(
        t.exists(),
        t.getClassName(),
        t.invoke(new StringBuffer("ab"), "length()I", null),
        t.invoke(new StringBuffer("ab"), "charAt(I)", all(1)),
        t.invoke(null, "none()V", null),
        new Type("no.Such").exists(),
        new Type("no.Such").newInstance()
      );
    });
    show("wrong wrapper", () -> new Wrapper().setInt(3).getLong());
    show("event", () -> {
      Event e = new Event();
      return all(e.timeStamp, e.flags, e.isReused(), e.setReused(true), e.flags);
    });
    show("no native method", () -> {
      Device.checkNoNativeMethod(new UnsatisfiedLinkError());
      return "accepted";
    });
    show("another error", () -> {
      Device.checkNoNativeMethod(new IllegalStateException());
      return "accepted";
    });
    show("english", () -> strings(new Locale(java.util.Locale.US, true)));
    show("numbers", () -> {
      Locale l = Vm.getLocale();
      return all(
        l.format(1234.5678, "0.00", 0),
        l.format(1234.5678, "#,##0.0", 0),
        l.format(0.5, "#.##", 0),
        l.format(-5.126, "000.00", 0),
        l.format(1234567L, "0", 0),
        l.format(5.129, "0.00", Locale.FORMAT_NO_ROUNDING),
        l.format(2.5, "0", 0),
        l.format(1234.5, ",0.00", 0),
        l.format(3.0, "$0.00", 0),
        l.format(3.0, "0.0##", 0),
        l.format(0.125, "0.00", 0),
        l.format(7L, "00.0", 0),
        l.format(1.25, "", 0),
        l.format(1.256, "0.##", 0)
      );
    });
    show("week", () -> all(Time.indexOfDayInWeek(1, Vm.getLocale()), Time.indexOfDayInWeek(7, Vm.getLocale())));
    show("other separators", () -> parsed("2007/1/2", "yyyy-MM-dd"));
    show(
      "short years",
      () -> parsed("1/2/30", "d/M/yy") + " " + parsed("1/2/60", "d/M/yy") + " " + parsed("1/2/1930", "d/M/yy")
    );
    show("invalid", () -> {
      Time t = new Time(1, 1, 2007);
      t.day = 32;
      boolean v = t.isValid();
      t.update();
      return all(v, t.day, t.month, t.year, t.isValid());
    });
    show("class file", () -> {
      byte[] b = unhex(
        "cafebabe00000030000a0700020100036 12f42070004010001530100016601000149010001 6d010003282956010001 41".replace(
          " ",
          ""
        ) +
          "002100010003000000010002000500060000000101010007000800000001000900000004" +
          "00010002"
      );
      ClassFile c = new ClassFile(new ByteArray(b));
      String cn = c.className();
      int n = c.getFieldsAndMethods();
      ClassFile.FieldMethod m = (ClassFile.FieldMethod) c.methods.values().iterator().next();
      ClassFile.FieldMethod f = (ClassFile.FieldMethod) c.fields.values().iterator().next();
      Vector v = c.getAttributesAt(n, null);
      ClassFile.Attribute a = (ClassFile.Attribute) v.get(0);
      return all(
        b.length,
        cn,
        c.name,
        c.superClassName,
        n,
        c.size,
        c.methods,
        c.fields,
        m.name,
        m.parameters,
        m.type,
        m.modifiers,
        f.parameters,
        f.type,
        c.hasNativeMethods,
        v.size(),
        a.name,
        a.startOfData,
        a.lengthOfData,
        a.readShort(a.startOfData),
        a.readShort(0),
        c.getString(2),
        m.indexOfFirstAttribute,
        m.endingOffset
      );
    });
    show("decimal", () -> {
      eve.math.Decimal d = new eve.math.Decimal("1234.50");
      return all(
        d,
        new eve.math.Decimal(),
        new eve.math.Decimal(0.5),
        d.getBigDecimal(),
        new eve.math.BigDecimal("-1.25").toByteArray(),
        new eve.math.BigInteger("-300").toByteArray(),
        new eve.math.BigDecimal("1e3"),
        new eve.math.BigDecimal("0.00000001")
      );
    });
    show("stop while waiting", () -> {
      Handle w = new Handle();
      w.stop(1);
      Handle o = new Handle();
      return all(w.waitOnSuccess(o, new TimeOut(50), true), state(w), o.shouldStop);
    });
    show("subtask fails", () -> {
      Handle w = new Handle();
      return all(w.waitOnSuccess(new Handle(new Exception("e")), new TimeOut(50), true), state(w), w.error);
    });
    show("flags never come", () -> {
      Handle w = new Handle();
      return all(w.waitOn(new Handle(new Exception("e")), Handle.Success, new TimeOut(50), true), state(w), w.error);
    });
    show("subtask succeeds", () -> {
      Handle w = new Handle();
      Handle o = new Handle();
      o.succeed(1);
      return all(w.waitOnSuccess(o, new TimeOut(50), true), state(w), w.returnValue);
    });
    show("month names", () ->
      all(
        parsed("5 March 2007", "d MMMM yyyy"),
        parsed("Mon, 5 mar 07", "ddd, d MMM yy"),
        parsed("2007-02-31", "yyyy-MM-dd")
      )
    );
    show("german", () -> strings(new Locale(java.util.Locale.GERMANY, true)));
    Vm.exit(0);
  }
}
