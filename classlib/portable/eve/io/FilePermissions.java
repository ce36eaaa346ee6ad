package eve.io;

/** The Unix permission bits and DOS flags of files. */
public interface FilePermissions {
  int ALL_DOS_FLAGS = 0x3f000;
  int ALL_UNIX_PERMISSIONS = 511;
  int FLAG_ARCHIVE = 0x4000;
  int FLAG_HIDDEN = 4096;
  int FLAG_READONLY = 0x8000;
  int FLAG_ROM = 0x10000;
  int FLAG_ROMMODULE = 0x20000;
  int FLAG_SYSTEM = 0x2000;
  int GROUP_EXECUTE = 8;
  int GROUP_READ = 32;
  int GROUP_WRITE = 16;
  int OTHER_EXECUTE = 1;
  int OTHER_READ = 4;
  int OTHER_WRITE = 2;
  int OWNER_EXECUTE = 64;
  int OWNER_READ = 256;
  int OWNER_WRITE = 128;
}
