package sun.java2d.pipe;

import java.util.Arrays;

/** Clips a tile of coverage to a region. The box is the tile's left, top, right and bottom. */
final class SpanClipRendererNatives {

  static void fillTile(SpanClipRenderer self, RegionIterator bands, byte[] tile, int offset, int stride, int[] box) {
    Arrays.fill(tile, offset, offset + stride * (box[3] - box[1]), (byte) 0xff);
    eraseTile(self, bands, tile, offset, stride, box);
  }

  static void eraseTile(SpanClipRenderer self, RegionIterator bands, byte[] tile, int offset, int stride, int[] box) {
    int[] band = new int[4];
    int y = box[1];
    while (y < box[3] && bands.nextYRange(band)) {
      if (band[3] <= y) continue;
      int top = Math.min(Math.max(band[1], y), box[3]);
      erase(tile, offset, stride, box, box[0], y, box[2], top);
      y = Math.min(band[3], box[3]);
      int x = box[0];
      while (x < box[2] && bands.nextXBand(band)) {
        erase(tile, offset, stride, box, x, top, Math.min(band[0], box[2]), y);
        x = Math.max(x, band[2]);
      }
      erase(tile, offset, stride, box, x, top, box[2], y);
    }
    erase(tile, offset, stride, box, box[0], y, box[2], box[3]);
  }

  private static void erase(byte[] tile, int offset, int stride, int[] box, int left, int top, int right, int bottom) {
    for (int y = top; y < bottom && left < right; y++) {
      int start = offset + (y - box[1]) * stride - box[0];
      Arrays.fill(tile, start + left, start + right, (byte) 0);
    }
  }
}
