package com.sun.imageio.plugins.jpeg;

import evemaker.desktop.Privates;
import evemaker.desktop.jpeg.JpegEncoder;
import evemaker.desktop.jpeg.Plane;
import evemaker.desktop.jpeg.Segments;
import evemaker.desktop.jpeg.YCbCr;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import javax.imageio.IIOException;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;
import javax.imageio.plugins.jpeg.JPEGQTable;
import javax.imageio.stream.ImageOutputStream;

final class JPEGImageWriterNatives {

  private static final int LONGEST_SIDE = 65500;
  private static final Method GRAB_PIXELS = Privates.method(JPEGImageWriter.class, "grabPixels");
  private static final Method WRITE_METADATA = Privates.method(JPEGImageWriter.class, "writeMetadata");
  /** For each writer that has not been disposed of, whether it has been asked to stop. */
  private static final Map<Long, Boolean> ABORTED = new ConcurrentHashMap<>();
  private static final AtomicLong LAST_HANDLE = new AtomicLong();

  static long initJPEGImageWriter(JPEGImageWriter self) {
    long handle = LAST_HANDLE.incrementAndGet();
    ABORTED.put(handle, false);
    return handle;
  }

  static void disposeWriter(long handle) {
    ABORTED.remove(handle);
  }

  static void setDest(JPEGImageWriter self, long handle) {
    setAborted(handle, false);
  }

  static void resetWriter(JPEGImageWriter self, long handle) {
    setAborted(handle, false);
  }

  static void abortWrite(JPEGImageWriter self, long handle) {
    setAborted(handle, true);
  }

  static void writeTables(
    JPEGImageWriter self,
    long handle,
    JPEGQTable[] quantizers,
    JPEGHuffmanTable[] dc,
    JPEGHuffmanTable[] ac
  ) throws IOException {
    Segments tables = new Segments();
    tables.marker(Segments.SOI);
    tables.tables(quantizers, dc, ac);
    tables.marker(Segments.EOI);
    ((ImageOutputStream) self.getOutput()).write(tables.toByteArray());
  }

  /** Returns whether it was aborted. */
  static boolean writeImage(
    JPEGImageWriter self,
    long handle,
    byte[] row,
    int givenSpace,
    int storedSpace,
    int bandCount,
    int[] bandSizes,
    int rowWidth,
    int width,
    int height,
    int stepX,
    int stepY,
    JPEGQTable[] quantizers,
    boolean writesQuantizers,
    JPEGHuffmanTable[] dc,
    JPEGHuffmanTable[] ac,
    boolean writesCodes,
    boolean optimizes,
    boolean isProgressive,
    int scanCount,
    int[] scans,
    int[] ids,
    int[] across,
    int[] down,
    int[] quantizerIds,
    boolean hasMetadata,
    int restartInterval
  ) throws IOException {
    if (givenSpace < 0 || storedSpace < 0) throw new IIOException("Invalid argument to native writeImage");
    if (Math.max(width, height) > LONGEST_SIDE) throw new IIOException(
      "Maximum supported image dimension is " + LONGEST_SIDE + " pixels"
    );
    setAborted(handle, false);
    Plane[] planes = new Plane[bandCount];
    for (int i = 0; i < bandCount; i++) planes[i] = new Plane(
      width * height,
      ids[i],
      across[i],
      down[i],
      Math.min(quantizerIds[i], quantizers.length - 1)
    );
    boolean isInk = givenSpace == JPEG.JCS_CMYK && storedSpace == JPEG.JCS_YCCK;
    boolean converts = isInk || (givenSpace == JPEG.JCS_RGB && storedSpace != JPEG.JCS_RGB);
    int[] samples = new int[bandCount];
    for (int y = 0, to = 0; y < height; y++) {
      Privates.call(GRAB_PIXELS, self, y * stepY);
      if (ABORTED.get(handle)) return true;
      for (int x = 0; x < width; x++, to++) {
        for (int band = 0; band < bandCount; band++) {
          int most = (1 << bandSizes[band]) - 1;
          int sample = ((row[x * stepX * bandCount + band] & most) * 255 + most / 2) / most;
          samples[band] = isInk && band < 3 ? 255 - sample : sample;
        }
        if (converts) YCbCr.fromRgb(samples);
        for (int band = 0; band < bandCount; band++) planes[band].samples[to] = (byte) samples[band];
      }
    }
    ImageOutputStream out = (ImageOutputStream) self.getOutput();
    out.write(new byte[] { -1, (byte) Segments.SOI });
    if (hasMetadata) Privates.call(WRITE_METADATA, self);
    JpegEncoder encoder = new JpegEncoder(width, height, planes, isProgressive, restartInterval);
    out.write(
      encoder
        .encode(quantizers, writesQuantizers, optimizes || isProgressive ? null : dc, ac, writesCodes)
        .toByteArray()
    );
    return false;
  }

  private static void setAborted(long handle, boolean isAborted) {
    if (ABORTED.replace(handle, isAborted) == null) throw new IllegalStateException(
      "Attempting to use writer after dispose()"
    );
  }
}
