package evemaker.internal.serial;

import evemaker.internal.reflect.CallStack;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectInputStream.GetField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The forms of exceptions and of values, as Java's documentation gives them under "Serialized Form". */
final class ValueForms {

  private static final int HALF_SEED_BITS = 24;
  /** The line number of the sole element that stands for a stack trace that cannot be written. */
  private static final int NO_TRACE = Integer.MIN_VALUE;

  private ValueForms() {}

  /** Null if the class needs no steps of this kind. */
  static SerialForm of(String name) {
    SerialForm form = new SerialForm();
    switch (name) {
      case "java.lang.Throwable":
        return form.putting(ValueForms::putThrowable).reading(ValueForms::readThrowable);
      case "java.lang.StackTraceElement":
        return form.reading(ValueForms::readTraceElement);
      case "java.lang.StringBuilder":
        return form
          .startingEmpty()
          .writing((self, out) -> {
            out.writeInt(((CharSequence) self).length());
            out.writeObject(self.toString().toCharArray());
          })
          .reading((self, fields, in) -> {
            int count = in.readInt();
            return ((StringBuilder) self).append((char[]) in.readObject(), 0, count);
          });
      case "java.lang.StringBuffer":
        return form
          .startingEmpty()
          .putting((self, fields) -> {
            fields.put("count", ((CharSequence) self).length());
            fields.put("value", self.toString().toCharArray());
          })
          .reading((self, fields, in) ->
            ((Appendable) self).append(new String((char[]) fields.get("value", null), 0, fields.get("count", 0)))
          );
      case "java.lang.invoke.MethodType":
        return form
          .writing((self, out) -> {
            out.writeObject(Reflective.get(self, "result"));
            out.writeObject(((Class<?>[]) Reflective.get(self, "parameters")).clone());
          })
          .reading((self, fields, in) ->
            Reflective.make(self.getClass(), "methodType", Class.class, in.readObject(), Class[].class, in.readObject())
          );
      case "java.io.File":
        return form
          .writing((self, out) -> out.writeChar(File.separatorChar))
          .reading((self, fields, in) -> {
            String path = (String) fields.get("path", null);
            return Reflective.become(self, new File(path.replace(in.readChar(), File.separatorChar)));
          });
      case "java.math.BigInteger":
        return form
          .putting(ValueForms::putBigInteger)
          .reading((self, fields, in) ->
            remake(self, int.class, fields.get("signum", 0), byte[].class, fields.get("magnitude", null))
          );
      case "java.math.BigDecimal":
        return form.reading((self, fields, in) ->
          remake(self, BigInteger.class, fields.get("intVal", null), int.class, fields.get("scale", 0))
        );
      case "java.net.URI":
        return form
          .putting((self, fields) -> fields.put("string", self.toString()))
          .reading((self, fields, in) -> remake(self, String.class, fields.get("string", null)));
      case "java.net.URL":
        return form.putting(ValueForms::putUrl).reading(ValueForms::readUrl);
      case "java.util.BitSet":
        return form
          .putting((self, fields) -> fields.put("bits", ((BitSet) self).toLongArray()))
          .reading((self, fields, in) ->
            Reflective.become(self, Reflective.make(BitSet.class, "valueOf", long[].class, fields.get("bits", null)))
          );
      case "java.util.Date":
        return form
          .startingEmpty()
          .writing((self, out) -> out.writeLong(((Date) Reflective.as(Date.class, self)).getTime()))
          .reading((self, fields, in) ->
            Reflective.become(self, Reflective.make(Date.class, null, long.class, in.readLong()))
          );
      case "java.util.Locale":
        return form.putting((self, fields) -> fields.put("hashcode", -1));
      case "java.util.Random":
        return form.putting(ValueForms::putRandom).reading(ValueForms::readRandom);
      case "java.util.regex.Pattern":
        return form
          .putting((self, fields) -> fields.put("flags", ((Pattern) self).flags()))
          .reading((self, fields, in) ->
            Reflective.make(
              self.getClass(),
              "compile",
              String.class,
              fields.get("pattern", null),
              int.class,
              fields.get("flags", 0)
            )
          );
      case "java.util.concurrent.atomic.AtomicBoolean":
        return form
          .putting((self, fields) -> fields.put("value", (Boolean) fields.get("value") ? 1 : 0))
          .reading((self, fields, in) -> {
            Reflective.set(self, "value", fields.get("value", 0) != 0);
            return self;
          });
      default:
        return null;
    }
  }

  private static Object remake(Object self, Object... typesAndArguments) throws IOException {
    return Reflective.become(self, Reflective.make(SerialForm.libraryClassOf(self), null, typesAndArguments));
  }

  private static void putThrowable(Object self, Map<String, Object> fields) {
    Throwable thrown = (Throwable) Reflective.as(Throwable.class, self);
    if (fields.get("cause") == null && !((Boolean) Reflective.get(self, "causeIsSet"))) fields.put("cause", self);
    // The frames that made the exception are told by its class.
    Object backtrace = Reflective.get(self, "backtrace");
    if (fields.get("stackTrace") == null) {
      fields.put(
        "stackTrace",
        backtrace == null ? new StackTraceElement[0] : CallStack.elementsOf(backtrace, (Throwable) self)
      );
    }
    if ((Boolean) Reflective.get(self, "refusesStackTrace")) {
      fields.put("stackTrace", new StackTraceElement[] { new StackTraceElement("", "", null, NO_TRACE) });
    }
    List<Throwable> suppressed = Arrays.asList(thrown.getSuppressed());
    if (!((Boolean) Reflective.get(self, "refusesSuppressed"))) {
      fields.put("suppressedExceptions", suppressed.isEmpty() ? Collections.emptyList() : new ArrayList<>(suppressed));
    }
  }

  private static Object readThrowable(Object self, GetField fields, ObjectInputStream in) throws IOException {
    Object cause = fields.get("cause", null);
    StackTraceElement[] trace = (StackTraceElement[]) fields.get("stackTrace", null);
    List<?> suppressed = (List<?>) fields.get("suppressedExceptions", null);
    boolean refusesTrace = trace != null && trace.length == 1 && trace[0].getLineNumber() == NO_TRACE;
    Reflective.set(Throwable.class, self, "message", fields.get("detailMessage", null));
    Reflective.set(Throwable.class, self, "cause", cause == self ? null : cause);
    Reflective.set(self, "causeIsSet", cause != self);
    Reflective.set(self, "stackTrace", refusesTrace ? null : trace);
    Reflective.set(self, "refusesStackTrace", refusesTrace);
    Reflective.set(self, "refusesSuppressed", suppressed == null);
    if (suppressed != null) for (Object each : suppressed) ((Throwable) self).addSuppressed((Throwable) each);
    return self;
  }

  /** The format's first bit hides the loader's name, and its second the module's version. */
  private static Object readTraceElement(Object self, GetField fields, ObjectInputStream in) throws IOException {
    int format = fields.get("format", (byte) 0);
    return new StackTraceElement(
      (format & 1) != 0 ? null : (String) fields.get("classLoaderName", null),
      (String) fields.get("moduleName", null),
      (format & 2) != 0 ? null : (String) fields.get("moduleVersion", null),
      (String) fields.get("declaringClass", null),
      (String) fields.get("methodName", null),
      (String) fields.get("fileName", null),
      fields.get("lineNumber", 0)
    );
  }

  private static void putBigInteger(Object self, Map<String, Object> fields) {
    BigInteger value = (BigInteger) self;
    byte[] bytes = value.abs().toByteArray();
    fields.put("signum", value.signum());
    fields.put("magnitude", bytes[0] == 0 ? Arrays.copyOfRange(bytes, 1, bytes.length) : bytes);
    // Caches of early versions of Java, each marked as not yet computed.
    fields.put("bitCount", -1);
    fields.put("bitLength", -1);
    fields.put("firstNonzeroByteNum", -2);
    fields.put("lowestSetBit", -2);
  }

  private static void putUrl(Object self, Map<String, Object> fields) {
    fields.put("hashCode", -1);
    Object query = Reflective.get(self, "query");
    fields.put("file", Reflective.get(self, "path") + (query == null ? "" : "?" + query));
  }

  private static Object readUrl(Object self, GetField fields, ObjectInputStream in) throws IOException {
    String authority = (String) fields.get("authority", null);
    Object ref = fields.get("ref", null);
    String text =
      fields.get("protocol", null) + ":" + (authority == null || authority.isEmpty() ? "" : "//" + authority);
    return remake(
      self,
      String.class,
      text + Objects.toString(fields.get("file", null), "") + (ref == null ? "" : "#" + ref)
    );
  }

  private static void putRandom(Object self, Map<String, Object> fields) {
    double spare = (Double) Reflective.get(self, "spareGaussian");
    fields.put(
      "seed",
      ((long) (Integer) Reflective.get(self, "high") << HALF_SEED_BITS) | (Integer) Reflective.get(self, "low")
    );
    fields.put("haveNextNextGaussian", !Double.isNaN(spare));
    fields.put("nextNextGaussian", Double.isNaN(spare) ? 0 : spare);
  }

  private static Object readRandom(Object self, GetField fields, ObjectInputStream in) throws IOException {
    long seed = fields.get("seed", 0L);
    Reflective.set(self, "high", (int) (seed >>> HALF_SEED_BITS));
    Reflective.set(self, "low", (int) seed & ((1 << HALF_SEED_BITS) - 1));
    Reflective.set(
      self,
      "spareGaussian",
      fields.get("haveNextNextGaussian", false) ? fields.get("nextNextGaussian", 0d) : Double.NaN
    );
    return self;
  }
}
