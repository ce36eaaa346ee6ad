package eve.security;

import eve.io.File;
import eve.io.StreamUtils;
import java.io.IOException;

/** The MD5 digest. Asking for the result ends the input. */
public class MD5 extends Digest {

  protected static final int DIGEST_SIZE = 16;
  protected static String stVersion = "2.0";

  public static String getVersion() {
    return stVersion;
  }

  public MD5() {
    super("MD5");
  }

  public void update(byte[] bytes, int length) {
    update(bytes, 0, length);
  }

  public void update(File file) throws IOException {
    update(StreamUtils.readAllBytes(null, file.toReadableStream(), null, -1, StreamUtils.CLOSE_INPUT).toBytes());
  }

  public byte[] getDigest() {
    if (!finalized) digest();
    return super.getDigest();
  }
}
