package eve.fx;

import java.util.Hashtable;

/** Loads each named image once. */
public class ImageCache extends Hashtable {

  public static ImageCache cache = new ImageCache();

  public IImage getImage(String name) {
    return getImage(name, null);
  }

  public IImage getImage(String name, Object mask) {
    IImage image = getCached(name, null);
    if (image == null) {
      image = new Picture(name, mask, 0);
      putIntoCache(name, image);
    }
    return image;
  }

  public IImage getCached(String name, IImage fallback) {
    Object image = get(name);
    return image == null ? fallback : (IImage) image;
  }

  public IImage tryImage(String name, IImage fallback) {
    try {
      return getImage(name);
    } catch (ImageDecodingException absent) {
      return fallback;
    }
  }

  public boolean loadIntoCache(String name, boolean reload) {
    if (reload) remove(name);
    return tryImage(name, null) != null;
  }

  public void putIntoCache(String name, IImage image) {
    if (image == null) {
      remove(name);
    } else {
      put(name, image);
    }
  }

  public void free() {
    clear();
  }
}
