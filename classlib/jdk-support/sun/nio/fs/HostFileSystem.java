package sun.nio.fs;

import evemaker.internal.host.PathText;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The host's files. */
final class HostFileSystem extends FileSystem {

  static final HostFileSystem INSTANCE = new HostFileSystem();
  static final boolean IS_WINDOWS = PathText.SEPARATOR == '\\';
  private static final String RESERVED_ON_WINDOWS = "<>:\"|?*";

  private HostFileSystem() {}

  public FileSystemProvider provider() {
    return HostProvider.INSTANCE;
  }

  public void close() {
    throw new UnsupportedOperationException();
  }

  public boolean isOpen() {
    return true;
  }

  public boolean isReadOnly() {
    return false;
  }

  public String getSeparator() {
    return File.separator;
  }

  public Iterable<Path> getRootDirectories() {
    List<Path> roots = new ArrayList<>();
    for (File root : File.listRoots()) roots.add(root.toPath());
    return roots;
  }

  public Iterable<FileStore> getFileStores() {
    return HostStore.all();
  }

  public Set<String> supportedFileAttributeViews() {
    // Windows has had the POSIX view too, but a program that asks means more than its one bit.
    return IS_WINDOWS ? Set.of("basic", "dos") : Set.of("basic", "owner", "posix", "unix");
  }

  public Path getPath(String first, String... more) {
    String text = first;
    for (String name : more) {
      if (!name.isEmpty()) text = text.isEmpty() ? name : text + "/" + name;
    }
    if (text.indexOf(0) >= 0) throw new InvalidPathException(text, "Nul character not allowed");
    text = PathText.tidy(text);
    if (IS_WINDOWS) {
      for (int i = text.startsWith("\\\\?\\") ? 6 : PathText.rootLength(text); i < text.length(); i++) {
        char c = text.charAt(i);
        if (RESERVED_ON_WINDOWS.indexOf(c) >= 0) throw new InvalidPathException(text, "Illegal char <" + c + ">", i);
      }
    }
    return new HostPath(text);
  }

  public PathMatcher getPathMatcher(String syntaxAndPattern) {
    int colon = syntaxAndPattern.indexOf(':');
    if (colon <= 0) throw new IllegalArgumentException();
    String syntax = syntaxAndPattern.substring(0, colon);
    String text = syntaxAndPattern.substring(colon + 1);
    if (syntax.equalsIgnoreCase("glob")) {
      text = IS_WINDOWS ? Globs.toWindowsRegexPattern(text) : Globs.toUnixRegexPattern(text);
    } else if (!syntax.equalsIgnoreCase("regex")) {
      throw new UnsupportedOperationException("Syntax '" + syntax + "' not recognized");
    }
    Pattern pattern = Pattern.compile(text, IS_WINDOWS ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
    return path -> pattern.matcher(path.toString()).matches();
  }

  public UserPrincipalLookupService getUserPrincipalLookupService() {
    return new UserPrincipalLookupService() {
      public UserPrincipal lookupPrincipalByName(String name) throws IOException {
        return new HostAccount(HostAccount.idOf(HostAccount.USERS, name));
      }

      public GroupPrincipal lookupPrincipalByGroupName(String name) throws IOException {
        return new HostAccount.Group(HostAccount.idOf(HostAccount.GROUPS, name));
      }
    };
  }

  public WatchService newWatchService() {
    return new HostWatchService();
  }
}
