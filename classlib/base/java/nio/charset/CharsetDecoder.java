package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** Turns bytes into characters, a buffer at a time. */
public abstract class CharsetDecoder {

  private final Charset charset;
  private final float average;
  private final float maximum;
  private String replacement;
  private CodingErrorAction onMalformed = CodingErrorAction.REPORT;
  private CodingErrorAction onUnmappable = CodingErrorAction.REPORT;

  protected CharsetDecoder(Charset charset, float average, float maximum) {
    this(charset, average, maximum, "\ufffd");
  }

  private CharsetDecoder(Charset charset, float average, float maximum, String replacement) {
    this.charset = charset;
    this.average = average;
    this.maximum = maximum;
    this.replacement = replacement;
  }

  public final Charset charset() {
    return charset;
  }

  public final String replacement() {
    return replacement;
  }

  public final CharsetDecoder replaceWith(String replacement) {
    if (replacement == null) throw new IllegalArgumentException("Null replacement");
    if (replacement.length() == 0) throw new IllegalArgumentException("Empty replacement");
    if (replacement.length() > maximum) throw new IllegalArgumentException("Replacement too long");
    this.replacement = replacement;
    implReplaceWith(replacement);
    return this;
  }

  public CodingErrorAction malformedInputAction() {
    return onMalformed;
  }

  public CodingErrorAction unmappableCharacterAction() {
    return onUnmappable;
  }

  public final CharsetDecoder onMalformedInput(CodingErrorAction action) {
    onMalformed = CodingErrorAction.require(action);
    implOnMalformedInput(action);
    return this;
  }

  public final CharsetDecoder onUnmappableCharacter(CodingErrorAction action) {
    onUnmappable = CodingErrorAction.require(action);
    implOnUnmappableCharacter(action);
    return this;
  }

  public final float averageCharsPerByte() {
    return average;
  }

  public final float maxCharsPerByte() {
    return maximum;
  }

  public final CoderResult decode(ByteBuffer in, CharBuffer out, boolean endOfInput) {
    while (true) {
      CoderResult result = decodeLoop(in, out);
      if (result.isUnderflow() && endOfInput && in.hasRemaining()) {
        result = CoderResult.malformedForLength(in.remaining());
      }
      if (!result.isError()) return result;
      CodingErrorAction action = result.isMalformed() ? onMalformed : onUnmappable;
      if (action == CodingErrorAction.REPORT) return result;
      if (action == CodingErrorAction.REPLACE) {
        if (out.remaining() < replacement.length()) return CoderResult.OVERFLOW;
        out.put(replacement);
      }
      in.position(in.position() + result.length());
    }
  }

  public final CharBuffer decode(ByteBuffer in) throws CharacterCodingException {
    CharBuffer out = CharBuffer.allocate((int) (in.remaining() * average));
    reset();
    while (true) {
      CoderResult result = decode(in, out, true);
      if (result.isUnderflow()) result = flush(out);
      if (result.isUnderflow()) return out.flip();
      if (result.isError()) result.throwException();
      out = CharBuffer.allocate(out.capacity() * 2 + 1).put(out.flip());
    }
  }

  public final CoderResult flush(CharBuffer out) {
    return implFlush(out);
  }

  public final CharsetDecoder reset() {
    implReset();
    return this;
  }

  protected abstract CoderResult decodeLoop(ByteBuffer in, CharBuffer out);

  protected CoderResult implFlush(CharBuffer out) {
    return CoderResult.UNDERFLOW;
  }

  protected void implReset() {}

  protected void implReplaceWith(String replacement) {}

  protected void implOnMalformedInput(CodingErrorAction action) {}

  protected void implOnUnmappableCharacter(CodingErrorAction action) {}

  public boolean isAutoDetecting() {
    return false;
  }

  public boolean isCharsetDetected() {
    throw new UnsupportedOperationException();
  }

  public Charset detectedCharset() {
    throw new UnsupportedOperationException();
  }
}
