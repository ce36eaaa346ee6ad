package eve.fx;

/** Receives lines and cubic curves. */
public interface IPath {
  void startPath(double x, double y);
  void addToPath(double x, double y);
  void addToPath(double x1, double y1, double x2, double y2, double x, double y);
  void closePath();
}
