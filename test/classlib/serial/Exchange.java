import java.io.*;
import java.math.*;
import java.net.*;
import java.text.*;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.regex.Pattern;

/** Writes library objects to a file, one stream each, or prints what such a file holds: {@code write|earlier|read FILE}. */
public class Exchange {

  static <T extends Collection<String>> T filled(T collection) {
    Collections.addAll(collection, "b", "a", "c");
    return collection;
  }

  static <T extends Map<String, Integer>> T filled(T map) {
    map.put("b", 2);
    map.put("a", 1);
    return map;
  }

  static Throwable traced(Throwable thrown) {
    thrown.setStackTrace(new StackTraceElement[] { new StackTraceElement("demo.Main", "run", "Main.java", 7) });
    return thrown;
  }

  /** What the first release could write and read back. */
  static List<Object> common() throws Exception {
    Throwable failure = traced(new IllegalStateException("outer", traced(new FileNotFoundException("inner"))));
    failure.addSuppressed(traced(new ArithmeticException()));
    Random random = new Random(5);
    random.nextGaussian();
    ZonedDateTime moment = ZonedDateTime.of(2020, 7, 1, 2, 3, 4, 5, ZoneId.of("Europe/Paris"));
    return new ArrayList<>(
      Arrays.asList(
        failure,
        traced(new ParseException("bad", 3)),
        new BigInteger("-123456789012345678901234567890"),
        BigInteger.ZERO,
        new BigDecimal("1.50"),
        MathContext.DECIMAL32,
        new URL("http://user@example.org:81/a?b#c"),
        new URI("s://h/p?q"),
        new File("a/b"),
        new UUID(1, -2),
        Locale.CANADA_FRENCH,
        new Date(12345),
        BitSet.valueOf(new long[] { 5, 9 }),
        new StringBuilder("built"),
        new StringBuffer("buffer"),
        random,
        Currency.getInstance("EUR"),
        filled(new ArrayList<>()),
        filled(new LinkedList<>()),
        filled(new ArrayDeque<>()),
        filled(new Vector<>()),
        filled(new Stack<>()),
        filled(new HashSet<>()),
        filled(new LinkedHashSet<>()),
        filled(new TreeSet<>(Collections.reverseOrder())),
        filled(new PriorityQueue<>()),
        filled(new HashMap<>()),
        filled(new LinkedHashMap<>()),
        filled(new Hashtable<>()),
        filled(new TreeMap<>(String.CASE_INSENSITIVE_ORDER)),
        filled(new ConcurrentHashMap<>()),
        filled(new CopyOnWriteArrayList<>()),
        filled(new CopyOnWriteArraySet<>()),
        filled(new ConcurrentSkipListSet<>()),
        EnumSet.of(Month.MAY, Month.JUNE),
        new EnumMap<>(Map.of(Month.MAY, 5)),
        List.of(1, 2, 3),
        Set.of(1),
        Map.of(1, 2),
        Arrays.asList("x", null),
        Collections.emptyList(),
        Collections.emptySet(),
        Collections.emptyMap(),
        Collections.singleton(1),
        Collections.singletonList(1),
        Collections.singletonMap(1, 2),
        Collections.nCopies(2, "n"),
        Collections.unmodifiableList(filled(new ArrayList<>())),
        Collections.unmodifiableSet(filled(new HashSet<>())),
        Collections.unmodifiableNavigableMap(filled(new TreeMap<>())),
        Collections.synchronizedList(filled(new ArrayList<>())),
        Collections.synchronizedMap(filled(new HashMap<>())),
        new AbstractMap.SimpleEntry<>(1, 2),
        new AtomicInteger(1),
        new AtomicLong(2),
        new AtomicBoolean(true),
        new AtomicReference<>("r"),
        new AtomicIntegerArray(2),
        moment,
        moment.toInstant(),
        moment.toOffsetDateTime(),
        moment.toLocalDateTime(),
        YearMonth.from(moment),
        MonthDay.from(moment),
        Year.of(3),
        Duration.ofMillis(-1500),
        Period.of(1, 2, 3)
      )
    );
  }

  static List<Object> all() throws Exception {
    List<Object> all = common();
    Properties defaults = new Properties();
    defaults.put("d", "1");
    Properties properties = new Properties(defaults);
    properties.put("k", "v");
    LongAdder sum = new LongAdder();
    sum.add(6);
    Collections.addAll(
      all,
      Pattern.compile("a+", Pattern.CASE_INSENSITIVE),
      traced(new ClassNotFoundException("c", traced(new Error()))),
      traced(new java.lang.reflect.InvocationTargetException(traced(new Error("e")))),
      traced(new java.util.regex.PatternSyntaxException("d", "(", 0)),
      properties,
      traced(new java.nio.file.NoSuchFileException("f")),
      new IdentityHashMap<>(Map.of(Month.MAY, 1)),
      filled(new ConcurrentSkipListMap<>(Comparator.<String>naturalOrder())),
      filled(new ConcurrentLinkedQueue<>()),
      filled(new ConcurrentLinkedDeque<>()),
      Collections.unmodifiableSortedSet(filled(new TreeSet<>())),
      Collections.synchronizedSet(filled(new TreeSet<>(Collections.reverseOrder(String.CASE_INSENSITIVE_ORDER)))),
      sum,
      new java.sql.Timestamp(1234),
      java.lang.invoke.MethodType.methodType(int.class, String.class),
      Locale.forLanguageTag("sr-Latn-RS-u-nu-latn"),
      String.class,
      int[].class
    );
    return all;
  }

  /** Java and we still differ in the forms of these. */
  static List<Object> earlier() throws Exception {
    List<Object> all = common();
    SimpleDateFormat format = new SimpleDateFormat("yyyy MMM dd HH:mm", Locale.US);
    format.setTimeZone(TimeZone.getTimeZone("Asia/Tokyo"));
    Collections.addAll(
      all,
      format,
      new DecimalFormat("#,##0.00", new DecimalFormatSymbols(Locale.GERMANY)),
      new MessageFormat("a {0} b", Locale.US),
      new ChoiceFormat("0#few|9#many"),
      format.getTimeZone(),
      new GregorianCalendar(2001, 1, 3),
      filled(new LinkedBlockingQueue<>()),
      new java.beans.PropertyChangeSupport("bean")
    );
    return all;
  }

  static String describe(Object object) {
    if (object instanceof Throwable thrown) {
      StringWriter text = new StringWriter();
      thrown.printStackTrace(new PrintWriter(text));
      return text.toString();
    }
    if (object instanceof Random random) return random.nextGaussian() + " " + random.nextInt();
    if (object instanceof java.beans.PropertyChangeSupport support) return "" + support.hasListeners("p");
    if (object instanceof Date date) return "" + date.getTime();
    if (object instanceof Calendar calendar) return (
      calendar.get(Calendar.YEAR) + " " + calendar.get(Calendar.DAY_OF_YEAR)
    );
    if (object instanceof TimeZone zone) return zone.getID() + " " + zone.getRawOffset();
    if (object instanceof MessageFormat format) return format.format(new Object[] { "x" });
    if (object instanceof Format format) return format.format(1234567.5);
    if (object instanceof Pattern pattern) return pattern + " " + pattern.matcher("Aa").matches();
    if (object instanceof Properties properties) return properties + " " + properties.getProperty("d");
    return String.valueOf(object);
  }

  public static void main(String[] args) throws Exception {
    if (args[0].equals("read")) {
      try (BufferedReader lines = new BufferedReader(new FileReader(args[1]))) {
        for (String line; (line = lines.readLine()) != null; ) {
          try {
            System.out.println(
              describe(new ObjectInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(line))).readObject())
            );
          } catch (Exception e) {
            System.out.println("FAILED " + e);
          }
        }
      }
      return;
    }
    try (PrintWriter lines = new PrintWriter(args[1])) {
      for (Object object : args[0].equals("earlier") ? earlier() : all()) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new ObjectOutputStream(bytes).writeObject(object);
        lines.println(Base64.getEncoder().encodeToString(bytes.toByteArray()));
        System.out.println(describe(object));
      }
    }
  }
}
