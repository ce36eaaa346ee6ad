package java.nio.file.attribute;

import java.io.IOException;

/** Reads a file's owner. */
public interface FileOwnerAttributeView extends FileAttributeView {
  UserPrincipal getOwner() throws IOException;

  void setOwner(UserPrincipal owner) throws IOException;
}
