package evemaker.awt;

import evemaker.screen.Identity;
import java.awt.Toolkit;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;

/**
 * Gives AWT's windows the application's WM_CLASS. On X11, AWT takes that from the class at the bottom of the stack of
 * the thread that starts it, and has no other public way. So it is started by a thread whose class has that name.
 */
final class ToolkitName extends ClassLoader {

  private static boolean started;

  static synchronized void startToolkit() {
    if (started) return;
    started = true;
    if (System.getenv("DISPLAY") == null) return;
    try {
      byte[] code = threadClass(Identity.name().replaceAll("[./;\\[]", "-"));
      Class<?> type = new ToolkitName().defineClass(null, code, 0, code.length);
      Thread starter = (Thread) type.getConstructor(Runnable.class).newInstance((Runnable) Toolkit::getDefaultToolkit);
      // The caller meets the same failure, and reports it.
      starter.setUncaughtExceptionHandler((thread, failure) -> {});
      starter.start();
      starter.join();
    } catch (IOException | ReflectiveOperationException | LinkageError unusableName) {
      // The windows then have AWT's own name.
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
  }

  /** A subclass of Thread whose constructor and run method call Thread's (JVMS 4.1). */
  private static byte[] threadClass(String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    writeShorts(out, 0xcafe, 0xbabe, 0, 49, 14);
    // Constants 1 to 7.
    for (String text : new String[] {
      name,
      "java/lang/Thread",
      "<init>",
      "(Ljava/lang/Runnable;)V",
      "run",
      "()V",
      "Code",
    }) {
      out.write(1);
      out.writeUTF(text);
    }
    // Constants 8 to 13: the two classes, and a name with its type and a reference for each method.
    for (int[] constant : new int[][] {
      { 7, 1 },
      { 7, 2 },
      { 12, 3, 4 },
      { 12, 5, 6 },
      { 10, 9, 10 },
      { 10, 9, 11 },
    }) {
      out.write(constant[0]);
      writeShorts(out, Arrays.copyOfRange(constant, 1, constant.length));
    }
    // Public, this class, its superclass, no interfaces, no fields, two methods.
    writeShorts(out, 0x21, 8, 9, 0, 0, 2);
    // aload_0, aload_1, invokespecial 12, return; and nop, aload_0, invokespecial 13, return.
    writeShorts(out, 1, 3, 4, 1, 7, 0, 18, 2, 2, 0, 6, 0x2a2b, 0xb700, 0x0cb1, 0, 0);
    writeShorts(out, 1, 5, 6, 1, 7, 0, 18, 1, 1, 0, 6, 0x002a, 0xb700, 0x0db1, 0, 0);
    writeShorts(out, 0);
    return bytes.toByteArray();
  }

  private static void writeShorts(DataOutputStream out, int... values) throws IOException {
    for (int value : values) out.writeShort(value);
  }
}
