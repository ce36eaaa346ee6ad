package com.sun.imageio.plugins.jpeg;

import com.sun.imageio.plugins.common.InputStreamAdapter;
import evemaker.desktop.Privates;
import evemaker.desktop.jpeg.JpegDecoder;
import evemaker.desktop.jpeg.YCbCr;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;
import javax.imageio.plugins.jpeg.JPEGQTable;
import javax.imageio.stream.ImageInputStream;

final class JPEGImageReaderNatives {

  private static final class Reading {

    JpegDecoder decoder = new JpegDecoder();
    int wantedSpace;
    volatile boolean isAborted;
  }

  private static final Method SET_IMAGE_DATA = Privates.method(JPEGImageReader.class, "setImageData");
  private static final Method ACCEPT_PIXELS = Privates.method(JPEGImageReader.class, "acceptPixels");
  private static final Map<Long, Reading> READINGS = new ConcurrentHashMap<>();
  private static final AtomicLong LAST_HANDLE = new AtomicLong();

  static long initJPEGImageReader(JPEGImageReader self) {
    long handle = LAST_HANDLE.incrementAndGet();
    READINGS.put(handle, new Reading());
    return handle;
  }

  static void disposeReader(long handle) {
    READINGS.remove(handle);
  }

  static void setSource(JPEGImageReader self, long handle) {
    resetLibraryState(self, handle);
  }

  /** The tables stay, since a TIFF has them in one stream and its tiles in others. */
  static void resetReader(JPEGImageReader self, long handle) {
    resetLibraryState(self, handle);
  }

  static void resetLibraryState(JPEGImageReader self, long handle) {
    readingOf(handle).isAborted = false;
  }

  static void clearNativeReadAbortFlag(JPEGImageReader self, long handle) {
    readingOf(handle).isAborted = false;
  }

  static void abortRead(JPEGImageReader self, long handle) {
    readingOf(handle).isAborted = true;
  }

  static void setOutColorSpace(JPEGImageReader self, long handle, int space) {
    readingOf(handle).wantedSpace = space;
  }

  /** Returns whether the stream has only tables. The host turns CMYK into RGB, so such an image has three bands too. */
  static boolean readImageHeader(JPEGImageReader self, long handle, boolean hasSeeked, boolean resets)
    throws IOException {
    Reading reading = readingOf(handle);
    JpegDecoder jpeg = reading.decoder;
    if (!jpeg.readHeader(new InputStreamAdapter((ImageInputStream) self.getInput()))) return true;
    boolean isGray = jpeg.components == 1;
    reading.wantedSpace = isGray ? JPEG.JCS_GRAYSCALE : JPEG.JCS_RGB;
    int space = isGray ? JPEG.JCS_GRAYSCALE : JPEG.JCS_YCbCr;
    Privates.call(
      SET_IMAGE_DATA,
      self,
      jpeg.width,
      jpeg.height,
      space,
      reading.wantedSpace,
      isGray ? 1 : 3,
      jpeg.profile
    );
    return false;
  }

  /** Returns whether it was aborted. */
  static boolean readImage(
    JPEGImageReader self,
    int index,
    long handle,
    byte[] row,
    int bandCount,
    int[] bands,
    int[] bandSizes,
    int left,
    int top,
    int width,
    int height,
    int stepX,
    int stepY,
    JPEGQTable[] quantizers,
    JPEGHuffmanTable[] dc,
    JPEGHuffmanTable[] ac,
    int firstPass,
    int lastPass,
    boolean wantsUpdates
  ) throws IOException {
    Reading reading = readingOf(handle);
    JpegDecoder jpeg = reading.decoder;
    ImageInputStream in = (ImageInputStream) self.getInput();
    if (jpeg.tables.size() == 0) jpeg.tables.tables(quantizers, dc, ac);
    int[] pixels = jpeg.readPixels(new InputStreamAdapter(in));
    in.seek(in.getStreamPosition() - jpeg.overread);
    boolean wantsLuma = reading.wantedSpace != JPEG.JCS_RGB;
    int[] samples = new int[3];
    for (int y = 0; y < height && !reading.isAborted; y += stepY) {
      for (int from = (top + y) * jpeg.width + left, end = from + width, to = 0; from < end; from += stepX) {
        for (int band = 0; band < 3; band++) samples[band] = (pixels[from] >> (16 - 8 * band)) & 0xff;
        if (wantsLuma) YCbCr.fromRgb(samples);
        for (int band = 0; band < bandCount; band++) row[to++] = (byte) samples[bands[band]];
      }
      Privates.call(ACCEPT_PIXELS, self, y / stepY, false);
    }
    return reading.isAborted;
  }

  private static Reading readingOf(long handle) {
    Reading reading = READINGS.get(handle);
    if (reading == null) throw new IllegalStateException("Attempting to use reader after dispose()");
    return reading;
  }
}
