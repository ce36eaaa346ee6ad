import java.io.*;
import java.nio.ByteBuffer;
import java.nio.file.*;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.util.*;
import java.util.jar.*;
import java.util.stream.Collectors;
import java.util.zip.*;

/** Multi-release jars, and the times of entries. */
public class IoJars {

  public static void main(String[] args) throws Exception {
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    File file = File.createTempFile("releases", ".jar");
    file.deleteOnExit();
    for (String isMultiRelease : new String[] { "true", "false" }) {
      write(file, isMultiRelease);
      for (String version : new String[] { "8", "10", "11" }) read(file, version);
    }
    times(file);
    Thread.currentThread().interrupt();
    try (ZipFile zip = new ZipFile(file)) {
      System.out.println(zip.getInputStream(zip.getEntry("local")).read() + " " + Thread.interrupted());
    }
    Deflater deflater = new Deflater();
    ByteBuffer dictionary = ByteBuffer.wrap("dictionary".getBytes());
    deflater.setDictionary(dictionary);
    System.out.println(deflater.getAdler() + " " + dictionary.remaining());
  }

  static void write(File file, String isMultiRelease) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MULTI_RELEASE, isMultiRelease);
    try (JarOutputStream out = new JarOutputStream(new FileOutputStream(file), manifest)) {
      for (String name : "a b META-INF/versions/9/a META-INF/versions/11/a META-INF/versions/11/c META-INF/versions/x/a".split(
        " "
      )) {
        out.putNextEntry(new JarEntry(name));
        out.write(name.getBytes());
      }
    }
  }

  static void read(File file, String version) throws IOException {
    try (JarFile jar = new JarFile(file, true, ZipFile.OPEN_READ, Runtime.Version.parse(version))) {
      JarEntry entry = jar.getJarEntry("a");
      System.out.println(
        jar.isMultiRelease() + " " + jar.getVersion() + " " + entry.getName() + " " + entry.getRealName()
      );
      System.out.println(
        new String(jar.getInputStream(entry).readAllBytes()) + " " + jar.getEntry("c") + " " + entry.getCodeSigners()
      );
      System.out.println(
        jar.versionedStream().map(JarEntry::getRealName).collect(Collectors.toList()) + " " + jar.stream().count()
      );
    }
  }

  static void times(File file) throws IOException {
    ZipEntry all = new ZipEntry("all").setLastModifiedTime(FileTime.fromMillis(1_600_000_001_000L));
    all.setLastAccessTime(FileTime.fromMillis(1_700_000_000_000L)).setCreationTime(FileTime.fromMillis(5000));
    ZipEntry late = new ZipEntry("late").setLastModifiedTime(FileTime.fromMillis(3_000_000_000_123L));
    ZipEntry local = new ZipEntry("local");
    local.setTimeLocal(LocalDateTime.of(2001, 2, 3, 4, 5, 7));
    System.out.println(local.getTimeLocal());
    try (ZipOutputStream out = new ZipOutputStream(new FileOutputStream(file))) {
      for (ZipEntry entry : List.of(all, late, local)) out.putNextEntry(entry);
    }
    System.out.println(Base64.getEncoder().encodeToString(Files.readAllBytes(file.toPath())));
    try (ZipInputStream in = new ZipInputStream(new FileInputStream(file))) {
      for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
        System.out.println(
          entry.getLastModifiedTime() +
            " " +
            entry.getLastAccessTime() +
            " " +
            entry.getCreationTime() +
            " " +
            entry.getTimeLocal()
        );
      }
    }
  }
}
