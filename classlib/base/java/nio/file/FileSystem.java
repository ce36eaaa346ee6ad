package java.nio.file;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The host's file system, which is the only one. */
public class FileSystem {

  FileSystem() {}

  public Path getPath(String first, String... more) {
    return Path.of(first, more);
  }

  public String getSeparator() {
    return File.separator;
  }

  public Set<String> supportedFileAttributeViews() {
    return File.separatorChar == '/' ? Set.of("basic", "posix") : Set.of("basic");
  }

  public boolean isOpen() {
    return true;
  }

  public boolean isReadOnly() {
    return false;
  }

  public Iterable<Path> getRootDirectories() {
    List<Path> roots = new ArrayList<>();
    for (File root : File.listRoots()) roots.add(root.toPath());
    return roots;
  }

  public PathMatcher getPathMatcher(String syntaxAndPattern) {
    int colon = syntaxAndPattern.indexOf(':');
    if (colon <= 0) throw new IllegalArgumentException();
    String syntax = syntaxAndPattern.substring(0, colon);
    String text = syntaxAndPattern.substring(colon + 1);
    boolean glob = syntax.equalsIgnoreCase("glob");
    if (!glob && !syntax.equalsIgnoreCase("regex")) {
      throw new UnsupportedOperationException("Syntax '" + syntax + "' not recognized");
    }
    Pattern pattern = Pattern.compile(glob ? globToRegex(text) : text);
    return path -> pattern.matcher(glob ? path.toString().replace(File.separatorChar, '/') : path.toString()).matches();
  }

  private static String globToRegex(String glob) {
    StringBuilder regex = new StringBuilder();
    boolean inGroup = false;
    for (int i = 0; i < glob.length(); i++) {
      char c = glob.charAt(i);
      if (glob.startsWith("**", i)) {
        regex.append(".*");
        i++;
      } else if (c == '*' || c == '?') {
        regex.append(c == '*' ? "[^/]*" : "[^/]");
      } else if (c == '[') {
        int end = glob.indexOf(']', i);
        if (end < 0) throw new PatternSyntaxException("Missing ']", glob, glob.length() - 1);
        String set = glob.substring(i + 1, end).replaceAll("[\\\\\\[^&]", "\\\\$0");
        regex.append(set.startsWith("!") ? "[^/" + set.substring(1) : "[" + set).append(']');
        i = end;
      } else if (c == '{' || (c == '}' && inGroup)) {
        inGroup = c == '{';
        regex.append(inGroup ? "(?:" : ")");
      } else if (c == ',' && inGroup) {
        regex.append('|');
      } else {
        if (c == '\\' && i + 1 < glob.length()) c = glob.charAt(++i);
        regex.append(c < 0x80 && !Character.isLetterOrDigit(c) ? "\\" : "").append(c);
      }
    }
    return regex.toString();
  }
}
