package eve.fx;

/** Something with a size that can draw itself. */
public interface Drawable {
  int ACTIVE = 0x2000000;
  int DISABLED = 0x8000000;
  int INACTIVE = 0x1000000;
  int INDENT_ITEM_FLAG = 0x80000;
  int OUTLINED = 0x4000000;

  void draw(Graphics g, int x, int y, int options);
  void draw(Graphics g, int x, int y, int width, int height, int options);
  void free();
  int getWidth();
  int getHeight();
}
