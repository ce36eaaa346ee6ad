package eve.io;

import eve.util.Comparer;
import eve.util.Utils;
import eve.util.mString;
import evemaker.support.DictionaryOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Filters and sorts the entries of a directory by the LIST options. */
final class FileListing implements FileConstants {

  private FileListing() {}

  /** As under DOS, stem and extension match apart: "*" is a name without an extension, and "*.*" is any name. */
  static boolean matches(String mask, String name) {
    if (mask == null || mask.isEmpty()) return true;
    String bare = mask.substring(Math.max(mask.lastIndexOf('/'), mask.lastIndexOf('\\')) + 1);
    return partMatches(stem(bare), stem(name)) && partMatches(extension(bare), extension(name));
  }

  /** What follows a star is ignored, and "?" is an ordinary character. */
  private static boolean partMatches(String mask, String part) {
    int star = mask.indexOf('*');
    return star < 0 ? mask.equalsIgnoreCase(part) : part.regionMatches(true, 0, mask, 0, star);
  }

  static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "." : name.substring(dot);
  }

  static String[] select(File directory, String[] names, String[] masks, int options) {
    if (names == null) return null;
    Map<String, File> files = new HashMap<>();
    Set<String> folders = new HashSet<>();
    List<String> kept = new ArrayList<>();
    for (String name : names) {
      File file = directory.getChild(name);
      boolean folder = file.isDirectory();
      if (!admits(file, name, folder, masks, options)) continue;
      kept.add(name);
      files.put(name, file);
      if (folder && !has(options, LIST_IGNORE_DIRECTORY_STATUS)) folders.add(name);
    }
    String[] listed = kept.toArray(new String[0]);
    Comparer order = (one, two) -> {
      int byOption = order(files.get(one), folders.contains(one), files.get(two), folders.contains(two), options);
      return byOption != 0 ? byOption : DictionaryOrder.byLetters((String) one, (String) two);
    };
    if (!has(options, LIST_DONT_SORT)) Utils.sort(listed, order, has(options, LIST_DESCENDING));
    return listed;
  }

  static boolean admits(File file, String name, boolean folder, String[] masks, int options) {
    if (has(options, folder ? LIST_FILES_ONLY : LIST_DIRECTORIES_ONLY)) return false;
    if (has(options, LIST_DONT_LIST_HIDDEN_FILES) && file.isHidden()) return false;
    for (String mask : masks) {
      if (matches(mask, name)) return true;
    }
    return folder && has(options, LIST_ALWAYS_INCLUDE_DIRECTORIES);
  }

  static int order(File one, boolean oneIsFolder, File two, boolean twoIsFolder, int options) {
    int byKind = Boolean.compare(twoIsFolder, oneIsFolder);
    if (byKind != 0) return has(options, LIST_DIRECTORIES_LAST) ? -byKind : byKind;
    return compare(one, two, options);
  }

  private static boolean has(int options, int option) {
    return (options & option) != 0;
  }

  private static int compare(File one, File two, int options) {
    if (has(options, LIST_BY_DATE)) return Long.compare(one.lastModified(), two.lastModified());
    if (has(options, LIST_BY_SIZE)) return Long.compare(one.getLength(), two.getLength());
    return has(options, LIST_BY_TYPE)
      ? mString.rightOf(one.getName(), '.').compareToIgnoreCase(mString.rightOf(two.getName(), '.'))
      : 0;
  }
}
