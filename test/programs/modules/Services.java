import java.beans.*;
import java.io.*;
import java.nio.file.*;
import java.sql.*;
import java.util.*;
import java.util.logging.*;
import java.util.prefs.*;
import java.util.random.*;
import javax.script.*;
import javax.sql.rowset.*;

/** Logging, preferences, beans, drivers, script engines and random generators. */
public class Services {

  static void show(Object... values) {
    System.out.println(Arrays.deepToString(values));
  }

  public static class Pet {

    private String name;
    private List<Integer> sizes = new ArrayList<>();
    private final PropertyChangeSupport changes = new PropertyChangeSupport(this);

    public String getName() {
      return name;
    }

    public void setName(String next) {
      changes.firePropertyChange("name", name, (name = next));
    }

    public List<Integer> getSizes() {
      return sizes;
    }

    public void setSizes(List<Integer> sizes) {
      this.sizes = sizes;
    }

    public void addPropertyChangeListener(PropertyChangeListener listener) {
      changes.addPropertyChangeListener("name", listener);
    }

    public void removePropertyChangeListener(PropertyChangeListener listener) {
      changes.removePropertyChangeListener("name", listener);
    }
  }

  static void logging(Path folder) throws Exception {
    String settings =
      "a.handlers=java.util.logging.FileHandler\na.level=FINE\na.useParentHandlers=false\n" +
      "java.util.logging.FileHandler.formatter=java.util.logging.SimpleFormatter\n" +
      "java.util.logging.SimpleFormatter.format=%2$s|%3$s|%4$s|%5$s%n\n" +
      "java.util.logging.FileHandler.pattern=" +
      folder.toString().replace('\\', '/') +
      "/%g.log";
    LogManager.getLogManager().readConfiguration(new ByteArrayInputStream(settings.getBytes()));
    Logger leaf = Logger.getLogger("a.b.c");
    show(leaf.getParent().getName(), leaf.isLoggable(Level.FINE), leaf.isLoggable(Level.FINER));
    Logger middle = Logger.getLogger("a.b");
    show(
      leaf.getParent() == middle,
      Logger.getGlobal().getParent().getLevel(),
      Logger.getLogger("").getHandlers().length
    );
    MemoryHandler memory = new MemoryHandler(new StreamHandler(System.out, new SimpleFormatter()), 1, Level.SEVERE);
    middle.addHandler(memory);
    leaf.log(Level.FINE, "{0} of {1}", new Object[] { 1, 2000 });
    System.getLogger("a.b.system").log(System.Logger.Level.ERROR, "by {0}", "System.Logger");
    memory.flush();
    middle.removeHandler(memory);
    LogManager.getLogManager().reset();
    show(Files.readAllLines(folder.resolve("0.log")), Files.exists(folder.resolve("0.log.lck")));
    show(new XMLFormatter().format(new LogRecord(Level.INFO, "<x>")).contains("<message>&lt;x&gt;</message>"));
  }

  static void preferences(Path folder) throws Exception {
    System.setProperty("java.util.prefs.userRoot", folder.toString());
    Files.createDirectories(folder.resolve(".java/.userPrefs"));
    Preferences node = Preferences.userRoot().node("app/my_window.1");
    node.putInt("width", 3);
    node.put("title", "<\"a\"\n& \u00e9>");
    node.flush();
    node.sync();
    show(
      node.keys(),
      node.get("title", ""),
      node.parent().childrenNames(),
      folder.resolve(".java/.userPrefs/app").toFile().list(
        new FilenameFilter() {
          public boolean accept(File parent, String name) {
            return name.startsWith("_");
          }
        }
      )
    );
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    node.exportSubtree(out);
    node.removeNode();
    Preferences.userRoot().flush();
    show(Preferences.userRoot().nodeExists("app/my_window.1"));
    Preferences.importPreferences(new ByteArrayInputStream(out.toByteArray()));
    show(Preferences.userRoot().node("app/my_window.1").getInt("width", 0));
    Preferences.userRoot().node("app").removeNode();
    Preferences.userRoot().flush();
  }

  static void beans() throws Exception {
    BeanInfo info = Introspector.getBeanInfo(Pet.class, Object.class);
    for (PropertyDescriptor property : info.getPropertyDescriptors())
      show(property.getName(), property.getPropertyType(), property.isBound());
    Pet pet = new Pet();
    pet.setName("Rex");
    pet.getSizes().add(4);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (XMLEncoder encoder = new XMLEncoder(out)) {
      encoder.writeObject(pet);
      encoder.writeObject(new TreeMap<>(Map.of("when", new java.util.Date(5), "list", new ArrayList<>(List.of(1)))));
    }
    XMLDecoder decoder = new XMLDecoder(new ByteArrayInputStream(out.toByteArray()));
    Pet copy = (Pet) decoder.readObject();
    copy.addPropertyChangeListener(event -> show(event.getOldValue(), event.getNewValue()));
    copy.setName("Max");
    PropertyEditor editor = PropertyEditorManager.findEditor(int.class);
    editor.setAsText("0x10");
    show(
      copy.getSizes(),
      ((Map<?, ?>) decoder.readObject()).get("list"),
      info.getEventSetDescriptors()[0].getName(),
      editor.getValue()
    );
  }

  static void data() throws Exception {
    try {
      DriverManager.getConnection("jdbc:none:");
    } catch (SQLException e) {
      show(e.getMessage(), e.getSQLState());
    }
    CachedRowSet rows = RowSetProvider.newFactory().createCachedRowSet();
    RowSetMetaDataImpl columns = new RowSetMetaDataImpl();
    columns.setColumnCount(1);
    columns.setColumnType(1, Types.TIMESTAMP);
    rows.setMetaData(columns);
    rows.moveToInsertRow();
    rows.updateTimestamp(1, Timestamp.valueOf("2020-02-29 01:02:03.456789"));
    rows.insertRow();
    rows.moveToCurrentRow();
    show(
      rows.first(),
      rows.getTimestamp(1).toLocalDateTime(),
      java.sql.Date.valueOf("1500-02-28"),
      new ScriptEngineManager().getEngineByName("none")
    );
    RandomGenerator generator = RandomGeneratorFactory.of("L64X128MixRandom").create(7);
    show(
      generator.nextLong(),
      generator.nextGaussian(),
      new Random(1).nextGaussian(2, 3),
      new SplittableRandom(1).splits(2).count()
    );
    show(RandomGenerator.getDefault().getClass(), RandomGeneratorFactory.of("Random").create(1).nextInt());
    show(javax.lang.model.SourceVersion.isName("a.b"), javax.tools.JavaFileObject.Kind.SOURCE.extension);
  }

  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.US);
    Path folder = Files.createTempDirectory("services");
    logging(folder);
    preferences(folder);
    beans();
    data();
    try (java.util.stream.Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
