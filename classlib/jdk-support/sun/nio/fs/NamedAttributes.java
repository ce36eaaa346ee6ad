package sun.nio.fs;

import evemaker.internal.host.HostFiles;
import java.io.IOException;
import java.nio.file.attribute.DosFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Attributes by names such as {@code size,isDirectory} or {@code posix:*}. */
final class NamedAttributes {

  private static final String BASIC =
    "size,lastModifiedTime,lastAccessTime,creationTime,fileKey,isRegularFile,isDirectory,isSymbolicLink,isOther";
  private static final String POSIX = BASIC + ",permissions,owner,group";

  private final HostView file;
  private final String view;
  private final String names;
  private final List<String> offered;

  NamedAttributes(HostView file, String attributes) {
    int colon = attributes.indexOf(':');
    if (colon == 0) throw new IllegalArgumentException(attributes);
    this.file = file;
    view = colon < 0 ? "basic" : attributes.substring(0, colon);
    names = attributes.substring(colon + 1);
    offered = Arrays.asList(namesOf(view).split(","));
  }

  private static String namesOf(String view) {
    if (view.equals("basic")) return BASIC;
    if (view.equals("owner")) return "owner";
    if (view.equals("posix")) return POSIX;
    if (view.equals("unix")) return POSIX + ",mode,ino,dev,rdev,nlink,uid,gid,ctime";
    if (view.equals("dos") && HostFileSystem.IS_WINDOWS) return BASIC + ",readonly,hidden,system,archive";
    throw new UnsupportedOperationException("View '" + view + "' not available");
  }

  Map<String, Object> read() throws IOException {
    List<String> wanted = new ArrayList<>();
    for (String name : names.split(",", -1)) {
      if (name.equals("*")) wanted.addAll(offered);
      else if (offered.contains(name)) wanted.add(name);
      else throw new IllegalArgumentException("'" + name + "' not recognized");
    }
    HostAttributes all = file.readAttributes();
    Map<String, Object> values = new HashMap<>();
    for (String name : wanted) values.put(name, valueOf(all, name));
    return Collections.unmodifiableMap(values);
  }

  private Object valueOf(HostAttributes all, String name) throws IOException {
    switch (name) {
      case "size":
        return all.size();
      case "lastModifiedTime":
        return all.lastModifiedTime();
      case "lastAccessTime":
        return all.lastAccessTime();
      case "creationTime":
        return all.creationTime();
      case "fileKey":
        return all.fileKey();
      case "isRegularFile":
        return all.isRegularFile();
      case "isDirectory":
        return all.isDirectory();
      case "isSymbolicLink":
        return all.isSymbolicLink();
      case "isOther":
        return all.isOther();
      case "permissions":
        return all.permissions();
      case "owner":
        return all.owner();
      case "group":
        return all.group();
      case "mode":
        return (int) all.status[HostFiles.MODE];
      case "ino":
        return all.status[HostFiles.INODE];
      case "dev":
        return all.status[HostFiles.DEVICE];
      case "rdev":
        return all.status[HostFiles.SPECIAL_DEVICE];
      case "nlink":
        return (int) all.status[HostFiles.LINKS];
      case "uid":
        return (int) all.status[HostFiles.USER];
      case "gid":
        return (int) all.status[HostFiles.GROUP];
      case "ctime":
        return all.time(HostFiles.CHANGED);
      default:
        DosFileAttributes dos = new DosView(file).readAttributes();
        if (name.equals("readonly")) return dos.isReadOnly();
        return name.equals("hidden") ? dos.isHidden() : name.equals("system") ? dos.isSystem() : dos.isArchive();
    }
  }

  void write(Object value) throws IOException {
    String name = offered.contains(names) ? names : "";
    if (name.equals("lastModifiedTime")) file.setTimes((FileTime) value, null, null);
    else if (name.equals("lastAccessTime")) file.setTimes(null, (FileTime) value, null);
    else if (name.equals("creationTime")) file.setTimes(null, null, (FileTime) value);
    else if (name.equals("permissions")) file.setMode(HostAttributes.bitsOf(value));
    else if (name.equals("owner")) file.setOwner((UserPrincipal) value);
    else if (name.equals("group")) file.setGroup((GroupPrincipal) value);
    else if (name.equals("mode")) file.setMode((Integer) value & 07777);
    else if (name.equals("uid")) file.setOwners((Integer) value, -1);
    else if (name.equals("gid")) file.setOwners(-1, (Integer) value);
    else if (name.equals("readonly")) new DosView(file).setReadOnly((Boolean) value);
    else if (name.equals("hidden")) new DosView(file).setHidden((Boolean) value);
    else if (name.equals("system")) new DosView(file).setSystem((Boolean) value);
    else if (name.equals("archive")) new DosView(file).setArchive((Boolean) value);
    else throw new IllegalArgumentException("'" + view + ":" + names + "' not recognized");
  }
}
