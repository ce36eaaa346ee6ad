import java.beans.Introspector;
import java.beans.PropertyChangeSupport;
import java.beans.PropertyDescriptor;
import java.lang.ref.Cleaner;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.BreakIterator;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalField;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What libraries ask about the platform, the program and its text. */
public class PlatformBehaviour {

  public static class Bean {

    public String getURL() {
      return "";
    }

    public boolean isOn() {
      return true;
    }

    public void setOn(boolean on) {}

    public int getSize() {
      return 0;
    }

    public void setSize(String otherType) {}

    public void setOnlyWritten(long value) {}

    public static int getShared() {
      return 0;
    }
  }

  static void show(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  static void resources() throws Exception {
    URL own = PlatformBehaviour.class.getResource("PlatformBehaviour.class");
    show(own, Files.size(Path.of(own.toURI())), new URL(own.toString()).openStream().read());
    show(PlatformBehaviour.class.getResource("/"), PlatformBehaviour.class.getResource("none"));
    show(PlatformBehaviour.class.getProtectionDomain().getCodeSource().getLocation());
    show(String.class.getModule(), Bean.class.getModule().isNamed());
    show(Bean.class.getPackage().getImplementationVersion());
    show(new URL(Object.class.getResource("Object.class").toString()).openStream().read());
    show(Files.isDirectory(Path.of(System.getProperty("java.home"))), System.console());
  }

  static void machine() throws Exception {
    Path file = Files.writeString(Path.of("owned"), "abc");
    show(Files.getOwner(file), Files.getAttribute(file, "posix:group"), Files.getAttribute(file, "unix:uid"));
    show(new TreeMap<>(Files.readAttributes(file, "size,isDirectory")), Files.readAttributes(file, "*").size());
    NetworkInterface loopback = NetworkInterface.getByInetAddress(InetAddress.getLoopbackAddress());
    show(loopback, loopback.isLoopback(), loopback.isUp(), loopback.getHardwareAddress());
    show(ProcessHandle.current().pid() == Long.parseLong(Files.readSymbolicLink(Path.of("/proc/self")).toString()));
  }

  static void calls() {
    StackWalker walker = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
    show(walker.getCallerClass(), walker.walk(frames -> frames.map(String::valueOf).collect(Collectors.toList())));
    Cleaner.Cleanable cleanable = Cleaner.create().register(walker, () -> show("cleaned"));
    cleanable.clean();
    cleanable.clean();
  }

  static void beans() throws Exception {
    for (PropertyDescriptor each : Introspector.getBeanInfo(Bean.class).getPropertyDescriptors()) {
      show(each.getName(), each.getPropertyType(), each.getReadMethod(), each.getWriteMethod());
    }
    show(Introspector.getBeanInfo(Bean.class, Object.class).getPropertyDescriptors().length);
    PropertyChangeSupport support = new PropertyChangeSupport("source");
    support.addPropertyChangeListener("size", event -> show("size", event.getNewValue()));
    support.addPropertyChangeListener(event -> show(event));
    support.firePropertyChange("size", 1, 2);
    support.firePropertyChange("size", 2, 2);
    support.firePropertyChange("name", null, null);
  }

  static void text() {
    int blocks = 0;
    // Later versions of Unicode have more blocks below and above these.
    for (int point = 0x900; point <= 0xffff; point += 16) {
      blocks = blocks * 31 + String.valueOf(Character.UnicodeBlock.of(point)).hashCode();
    }
    show(blocks, Character.UnicodeBlock.of(0x1f600), Character.UnicodeBlock.forName("Latin-1 Supplement"));
    show("a\u0e01".replaceAll("\\p{InThai}", "?"));
    String text = "It's a well-known fact:  3.50 is e\u0301nough. See p. 4 (or not)! Next\nline? yes";
    for (BreakIterator breaks : List.of(
      BreakIterator.getCharacterInstance(),
      BreakIterator.getWordInstance(),
      BreakIterator.getLineInstance(),
      BreakIterator.getSentenceInstance()
    )) {
      breaks.setText(text);
      List<String> pieces = new ArrayList<>();
      for (int from = breaks.first(), to; (to = breaks.next()) != BreakIterator.DONE; from = to) {
        pieces.add(text.substring(from, to));
      }
      show(String.join("|", pieces), breaks.preceding(9), breaks.following(9), breaks.isBoundary(5));
    }
  }

  static void weeks() {
    List<TemporalField> fields = new ArrayList<>(
      List.of(
        IsoFields.WEEK_OF_WEEK_BASED_YEAR,
        IsoFields.WEEK_BASED_YEAR,
        IsoFields.QUARTER_OF_YEAR,
        IsoFields.DAY_OF_QUARTER,
        ChronoField.ALIGNED_WEEK_OF_MONTH,
        ChronoField.DAY_OF_MONTH,
        ChronoField.ALIGNED_DAY_OF_WEEK_IN_YEAR,
        ChronoField.YEAR_OF_ERA
      )
    );
    for (WeekFields rule : List.of(WeekFields.ISO, WeekFields.of(Locale.US), WeekFields.of(DayOfWeek.SATURDAY, 7))) {
      fields.addAll(
        List.of(
          rule.dayOfWeek(),
          rule.weekOfMonth(),
          rule.weekOfYear(),
          rule.weekOfWeekBasedYear(),
          rule.weekBasedYear()
        )
      );
    }
    for (TemporalField field : fields) {
      int[] hashes = new int[3];
      for (LocalDate date = LocalDate.of(2019, 12, 20); date.getYear() < 2027; date = date.plusDays(3)) {
        hashes[0] = hashes[0] * 31 + date.get(field);
        hashes[1] = hashes[1] * 31 + date.range(field).toString().hashCode();
        hashes[2] = hashes[2] * 31 + date.with(field, 2).hashCode();
      }
      show(field, field.range(), hashes);
    }
    show(LocalDate.of(2021, 1, 2).atStartOfDay().format(DateTimeFormatter.ofPattern("YYYY ww W e eee", Locale.UK)));
    show(MonthDay.parse("--02-29").atYear(2023), Year.parse("2024").plusYears(4).atMonthDay(MonthDay.of(2, 29)));
    for (ResolverStyle style : ResolverStyle.values()) {
      try {
        show(LocalDate.parse("31.04.2024", DateTimeFormatter.ofPattern("dd.MM.uuuu").withResolverStyle(style)));
      } catch (DateTimeException e) {
        show(e);
      }
    }
  }

  public static void main(String[] args) throws Exception {
    resources();
    machine();
    calls();
    beans();
    text();
    weeks();
  }
}
