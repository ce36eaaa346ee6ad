package eve.io;

import eve.data.DataUtils;
import eve.data.TreeNode;
import eve.sys.LocalResource;
import eve.sys.Locale;
import eve.sys.Vm;
import eve.util.mString;
import java.io.IOException;
import java.io.InputStream;
import java.util.Vector;

/** A file of name=value lines in sections that "{name}" opens and "{..}" closes. */
public class TreeConfigFile implements Comparable {

  /** Whether getConfigFile keeps what it reads by name in configFiles, and gives it again. */
  public static boolean cacheFullConfigFiles;
  public static Vector configFiles = new Vector();

  public String configFileName;
  private final TreeConfigNode root = new TreeConfigNode();

  /** Null when there is no such resource or file. */
  public static TreeConfigFile getConfigFile(String name) {
    for (Object known : configFiles.toArray())
      if (name.equals(((TreeConfigFile) known).configFileName)) return (TreeConfigFile) known;
    try (InputStream in = Vm.openResource(null, name)) {
      TreeConfigFile file = getConfigFile(in, name);
      if (cacheFullConfigFiles) configFiles.add(file);
      return file;
    } catch (IOException e) {
      return null;
    }
  }

  public static TreeConfigFile getConfigFile(File file) {
    try (InputStream in = file.toReadableStream()) {
      return getConfigFile(in, file.getFullPath());
    } catch (IOException e) {
      return null;
    }
  }

  public static TreeConfigFile getConfigFile(InputStream in, String name) throws IOException {
    TreeConfigFile file = new TreeConfigFile();
    file.configFileName = name;
    file.decodeFrom(in);
    return file;
  }

  public boolean decodeFrom(InputStream in) throws IOException {
    TextReader reader = new TextReader(in, new JavaUtf8Codec());
    TreeConfigNode section = root;
    for (String line; (line = reader.readLine()) != null; ) {
      String bare = line.replace("\ufeff", "").trim();
      int equals = bare.indexOf('=');
      if (bare.equals("{..}")) {
        if (section != root) section = (TreeConfigNode) section.getParent();
      } else if (bare.startsWith("{") && bare.endsWith("}")) {
        TreeConfigNode child = new TreeConfigNode(bare.substring(1, bare.length() - 1));
        section.addChild(child);
        section = child;
      } else if (equals > 0 && !bare.startsWith(";")) {
        section.properties.add(
          eve.net.URL.decodeURL(bare.substring(0, equals)),
          eve.net.URL.decodeURL(line.substring(line.indexOf('=') + 1))
        );
      }
    }
    return true;
  }

  public TreeNode getRoot() {
    return root;
  }

  public TreeConfigNode find(String path) {
    TreeNode node = root;
    for (String name : mString.split(File.fixupPath(path), '/')) {
      if (node != null && !name.isEmpty()) node = DataUtils.findNamedChild(node, name);
    }
    return (TreeConfigNode) node;
  }

  public LocalResource getLocalResourceObject(Locale locale, String module) {
    String language = module + "/LocalResources/" + locale.getString(Locale.LANGUAGE_SHORT, 0, 0);
    TreeConfigNode regional = find(language + "-" + locale.toJavaLocale().getCountry());
    return regional == null ? find(language) : regional;
  }

  /** By name. */
  public int compareTo(Object other) {
    return other instanceof TreeConfigFile
      ? mString.toString(configFileName).compareTo(mString.toString(((TreeConfigFile) other).configFileName))
      : 1;
  }
}
