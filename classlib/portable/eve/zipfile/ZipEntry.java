package eve.zipfile;

import eve.io.filestore.FileStoreEntry;
import eve.sys.Time;

/** What an archive records about one file. */
public class ZipEntry extends FileStoreEntry implements Cloneable {

  public static final int DEFLATED = 8;
  public static final int STORED = 0;

  java.util.zip.ZipEntry entry;

  ZipEntry(java.util.zip.ZipEntry entry) {
    this.entry = entry;
  }

  public ZipEntry(String name) {
    this(new java.util.zip.ZipEntry(name));
  }

  public ZipEntry(ZipEntry other) {
    this(new java.util.zip.ZipEntry(other.entry));
  }

  public String getName() {
    return entry.getName();
  }

  public boolean isDirectory() {
    return entry.isDirectory();
  }

  public long getSize() {
    return entry.getSize();
  }

  public void setSize(long size) {
    entry.setSize(size);
  }

  public long getCompressedSize() {
    return entry.getCompressedSize();
  }

  public void setCompressedSize(long size) {
    entry.setCompressedSize(size);
  }

  public long getCrc() {
    return entry.getCrc();
  }

  public void setCrc(long crc) {
    entry.setCrc(crc);
  }

  public long getTime() {
    return entry.getTime();
  }

  public Time getTime(Time destination) {
    return (destination == null ? new Time() : destination).setTime(getTime());
  }

  public void setTime(long time) {
    entry.setTime(time);
  }

  public int getMethod() {
    return entry.getMethod();
  }

  public void setMethod(int method) {
    entry.setMethod(method);
  }

  public byte[] getExtra() {
    return entry.getExtra();
  }

  public void setExtra(byte[] extra) {
    entry.setExtra(extra);
  }

  public String getComment() {
    return entry.getComment();
  }

  public void setComment(String comment) {
    entry.setComment(comment);
  }

  public Object clone() {
    return new ZipEntry(this);
  }

  public int hashCode() {
    return entry.hashCode();
  }

  public String toString() {
    return getName();
  }
}
