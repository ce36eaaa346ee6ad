package eve.server;

import eve.data.Property;
import eve.io.File;
import eve.io.StreamUtils;
import eve.io.block.BlockOutputStream;
import eve.util.TextEncoder;
import evemaker.launch.AppFiles;
import evemaker.launch.VmCommand;
import evemaker.remote.ServedApplication;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.Vector;

/** One application that a {@link RemoteAppServer} offers. */
public class RemoteAppEntry implements ServedApplication {

  public String applicationName;
  public String startClass;
  public String arguments;
  public String vmOptions;
  /** Folders and FileStores, whose files are sent as they are needed. */
  public Vector directories = new Vector();
  /** An archive that is sent whole. */
  public File zipFile;
  public File eveFile;
  /** They become system properties in the loader. */
  public Properties properties = new Properties();

  public RemoteAppEntry(String applicationName, String startClass) {
    this.applicationName = applicationName;
    this.startClass = startClass;
  }

  public void addProperty(String name, String value) {
    properties.put(name, value);
  }

  public String getEncodedProperties() {
    TextEncoder encoder = new TextEncoder();
    encoder.addValues(properties);
    return encoder.toString();
  }

  public Property getApplicationProperties() {
    return new Property(startClass, getEncodedProperties());
  }

  public String[] getCommandLine() {
    List<String> words = VmCommand.words(vmOptions);
    words.add(startClass);
    words.addAll(VmCommand.words(arguments));
    return words.toArray(new String[0]);
  }

  /** Null: an application holds no others. */
  public String[] getApplications() {
    return null;
  }

  /** Null, as in the original: a server asks for no password. */
  public byte[] authenticate(byte[] challenge) throws SecurityException {
    return null;
  }

  public byte[] getApplicationZip() throws IOException {
    return whole(zipFile);
  }

  public byte[] getApplicationEve() throws IOException {
    return whole(eveFile);
  }

  /** An archive that would not fit in a block is sent file by file. */
  private static byte[] whole(File archive) throws IOException {
    if (archive == null || isLarge(archive)) return null;
    try (InputStream in = archive.toReadableStream()) {
      return StreamUtils.readAllBytes(null, in, null).toBytes();
    }
  }

  private static boolean isLarge(File archive) {
    return archive.getLength() > BlockOutputStream.maximumOutputBlockSize - 1024;
  }

  public byte[] getResource(String name) throws IOException {
    byte[] found = AppFiles.read(new ArrayList<Object>(directories), name);
    for (File archive : new File[] { zipFile, eveFile }) {
      if (found != null || archive == null || !isLarge(archive)) continue;
      Object store = AppFiles.open(archive.getFullPath());
      try {
        found = AppFiles.read(Collections.singletonList(store), name);
      } finally {
        AppFiles.close(store);
      }
    }
    return found;
  }

  public byte[] getDeflatedResource(String name) throws IOException {
    byte[] plain = getResource(name);
    if (plain == null) return null;
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new java.util.zip.DeflaterOutputStream(packed)) {
      out.write(plain);
    }
    return packed.toByteArray();
  }
}
