package eve.sys;

/** The colour types of the PNG format. */
public interface PNGImageTypes {
  int PNG_TYPE_GRAY_SCALE = 0;
  int PNG_TYPE_GRAY_SCALE_ALPHA = 4;
  int PNG_TYPE_PALETTE = 3;
  int PNG_TYPE_TRUE_COLOR = 2;
  int PNG_TYPE_TRUE_COLOR_ALPHA = 6;
}
