package java.util.jar;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.security.CodeSigner;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A zip archive with a manifest, perhaps signed, and perhaps with entries for later versions of Java. */
public class JarFile extends ZipFile {

  public static final String MANIFEST_NAME = "META-INF/MANIFEST.MF";
  private static final String VERSIONS = "META-INF/versions/";
  private static final int BASE_RELEASE = 8;

  private final int release;
  private boolean mayBeSigned;
  private SignatureCheck check;
  private Manifest manifest;
  /** The numbers of the folders of versions that apply, newest first. */
  private Set<Integer> releases;

  public JarFile(String name) throws IOException {
    this(new File(name));
  }

  public JarFile(String name, boolean verify) throws IOException {
    this(new File(name), verify);
  }

  public JarFile(File file) throws IOException {
    this(file, true);
  }

  public JarFile(File file, boolean verify) throws IOException {
    this(file, verify, OPEN_READ);
  }

  public JarFile(File file, boolean verify, int mode) throws IOException {
    this(file, verify, mode, BASE_RELEASE);
  }

  public JarFile(File file, boolean verify, int mode, Runtime.Version version) throws IOException {
    this(file, verify, mode, Math.max(version.feature(), BASE_RELEASE));
  }

  private JarFile(File file, boolean verify, int mode, int release) throws IOException {
    super(file, mode);
    this.release = release;
    mayBeSigned = verify;
  }

  public static Runtime.Version baseVersion() {
    return Runtime.Version.parse(Integer.toString(BASE_RELEASE));
  }

  public static Runtime.Version runtimeVersion() {
    return Runtime.Version.parse(Integer.toString(Runtime.version().feature()));
  }

  public final Runtime.Version getVersion() {
    return Runtime.Version.parse(Integer.toString(isMultiRelease() ? release : BASE_RELEASE));
  }

  public final boolean isMultiRelease() {
    try {
      return (
        getManifest() != null &&
        Boolean.parseBoolean(manifest.getMainAttributes().getValue(Attributes.Name.MULTI_RELEASE))
      );
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Null if there is none. */
  private ZipEntry manifestEntry() {
    ZipEntry entry = super.getEntry(MANIFEST_NAME);
    if (entry != null) return entry;
    for (String name : entryNames(this)) if (name.equalsIgnoreCase(MANIFEST_NAME)) return super.getEntry(name);
    return null;
  }

  public Manifest getManifest() throws IOException {
    ZipEntry entry = manifest == null ? manifestEntry() : null;
    if (entry != null) manifest = new Manifest(super.getInputStream(entry));
    return manifest;
  }

  /** Zero if the name is not in a folder of a version. */
  private static int releaseOf(String name) {
    int end = name.startsWith(VERSIONS) ? name.indexOf('/', VERSIONS.length()) : -1;
    try {
      return end < 0 ? 0 : Integer.parseInt(name.substring(VERSIONS.length(), end));
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  private synchronized Set<Integer> releases() {
    if (releases != null) return releases;
    releases = new TreeSet<>(Collections.reverseOrder());
    if (!isMultiRelease()) return releases;
    for (String name : entryNames(this)) {
      int number = releaseOf(name);
      if (number >= BASE_RELEASE && number <= release) releases.add(number);
    }
    return releases;
  }

  public ZipEntry getEntry(String name) {
    if (release > BASE_RELEASE && !name.startsWith("META-INF/")) {
      for (int number : releases()) {
        ZipEntry entry = super.getEntry(VERSIONS + number + "/" + name);
        if (entry != null) return new Entry(entry, name);
      }
    }
    ZipEntry entry = super.getEntry(name);
    return entry == null ? null : new Entry(entry, entry.getName());
  }

  public JarEntry getJarEntry(String name) {
    return (JarEntry) getEntry(name);
  }

  private List<JarEntry> all() {
    List<JarEntry> entries = new ArrayList<>();
    for (ZipEntry entry : Collections.list(super.entries())) entries.add(new Entry(entry, entry.getName()));
    return entries;
  }

  public Enumeration<JarEntry> entries() {
    return Collections.enumeration(all());
  }

  public Stream<JarEntry> stream() {
    return all().stream();
  }

  public Stream<JarEntry> versionedStream() {
    if (!isMultiRelease()) return stream();
    Set<String> names = new LinkedHashSet<>();
    for (String name : entryNames(this)) {
      if (!name.startsWith(VERSIONS)) names.add(name);
      else if (releaseOf(name) > 0 && releaseOf(name) <= release) names.add(
        name.substring(name.indexOf('/', VERSIONS.length()) + 1)
      );
    }
    names.remove("");
    return names.stream().map(this::getJarEntry).filter(Objects::nonNull);
  }

  /** Null unless the jar is signed and is to be verified. */
  private synchronized SignatureCheck signatures() throws IOException {
    if (!mayBeSigned) return check;
    List<String> files = new ArrayList<>();
    for (String name : entryNames(this)) if (SignatureCheck.isSignatureFile(name)) files.add(name);
    if (!files.isEmpty() && getManifest() != null) {
      ZipEntry listed = manifestEntry();
      SignatureCheck made = SignatureCheck.of(listed.getName(), super.getInputStream(listed).readAllBytes(), manifest);
      for (int i = 0; made != null && i < files.size(); i++) {
        JarEntry file = new JarEntry(super.getEntry(files.get(i)));
        made.checked(file, super.getInputStream(file)).readAllBytes();
      }
      check = made;
    }
    mayBeSigned = false;
    return check;
  }

  public InputStream getInputStream(ZipEntry wanted) throws IOException {
    InputStream bytes = super.getInputStream(Objects.requireNonNull(wanted, "ze"));
    if (bytes == null || signatures() == null) return bytes;
    String name = wanted instanceof Entry ? ((Entry) wanted).getRealName() : wanted.getName();
    if (SignatureCheck.isSignatureFile(name)) return bytes;
    return check.checked(new JarEntry(super.getEntry(name)), bytes);
  }

  private final class Entry extends JarEntry {

    private final String shownName;

    Entry(ZipEntry entry, String shownName) {
      super(entry);
      this.shownName = shownName;
    }

    public String getName() {
      return shownName;
    }

    public Attributes getAttributes() throws IOException {
      return getManifest() == null ? null : manifest.getAttributes(getRealName());
    }

    public Certificate[] getCertificates() {
      if (check != null) check.recall(this);
      return super.getCertificates();
    }

    public CodeSigner[] getCodeSigners() {
      if (check != null) check.recall(this);
      return super.getCodeSigners();
    }
  }
}
