package java.nio.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** Turns characters into bytes, a buffer at a time. */
public abstract class CharsetEncoder {

  private final Charset charset;
  private final float average;
  private final float maximum;
  private byte[] replacement;
  private CodingErrorAction onMalformed = CodingErrorAction.REPORT;
  private CodingErrorAction onUnmappable = CodingErrorAction.REPORT;

  protected CharsetEncoder(Charset charset, float average, float maximum) {
    this(charset, average, maximum, new byte[] { '?' });
  }

  protected CharsetEncoder(Charset charset, float average, float maximum, byte[] replacement) {
    this.charset = charset;
    this.average = average;
    this.maximum = maximum;
    this.replacement = replacement;
  }

  public final Charset charset() {
    return charset;
  }

  public final byte[] replacement() {
    return replacement.clone();
  }

  public final CharsetEncoder replaceWith(byte[] replacement) {
    if (replacement == null) throw new IllegalArgumentException("Null replacement");
    if (replacement.length == 0) throw new IllegalArgumentException("Empty replacement");
    if (replacement.length > maximum) throw new IllegalArgumentException("Replacement too long");
    if (!isLegalReplacement(replacement)) throw new IllegalArgumentException("Illegal replacement");
    this.replacement = replacement.clone();
    implReplaceWith(replacement);
    return this;
  }

  public CodingErrorAction malformedInputAction() {
    return onMalformed;
  }

  public CodingErrorAction unmappableCharacterAction() {
    return onUnmappable;
  }

  public final CharsetEncoder onMalformedInput(CodingErrorAction action) {
    onMalformed = CodingErrorAction.require(action);
    implOnMalformedInput(action);
    return this;
  }

  public final CharsetEncoder onUnmappableCharacter(CodingErrorAction action) {
    onUnmappable = CodingErrorAction.require(action);
    implOnUnmappableCharacter(action);
    return this;
  }

  public final float averageBytesPerChar() {
    return average;
  }

  public final float maxBytesPerChar() {
    return maximum;
  }

  public final CoderResult encode(CharBuffer in, ByteBuffer out, boolean endOfInput) {
    while (true) {
      CoderResult result = encodeLoop(in, out);
      if (result.isUnderflow() && endOfInput && in.hasRemaining()) {
        result = CoderResult.malformedForLength(in.remaining());
      }
      if (!result.isError()) return result;
      CodingErrorAction action = result.isMalformed() ? onMalformed : onUnmappable;
      if (action == CodingErrorAction.REPORT) return result;
      if (action == CodingErrorAction.REPLACE) {
        if (out.remaining() < replacement.length) return CoderResult.OVERFLOW;
        out.put(replacement);
      }
      in.position(in.position() + result.length());
    }
  }

  public final ByteBuffer encode(CharBuffer in) throws CharacterCodingException {
    ByteBuffer out = ByteBuffer.allocate((int) (in.remaining() * average));
    reset();
    while (true) {
      CoderResult result = encode(in, out, true);
      if (result.isUnderflow()) result = flush(out);
      if (result.isUnderflow()) return out.flip();
      if (result.isError()) result.throwException();
      out = ByteBuffer.allocate(out.capacity() * 2 + 1).put(out.flip());
    }
  }

  public final CoderResult flush(ByteBuffer out) {
    return implFlush(out);
  }

  public final CharsetEncoder reset() {
    implReset();
    return this;
  }

  protected abstract CoderResult encodeLoop(CharBuffer in, ByteBuffer out);

  protected CoderResult implFlush(ByteBuffer out) {
    return CoderResult.UNDERFLOW;
  }

  protected void implReset() {}

  protected void implReplaceWith(byte[] replacement) {}

  protected void implOnMalformedInput(CodingErrorAction action) {}

  protected void implOnUnmappableCharacter(CodingErrorAction action) {}

  public boolean isLegalReplacement(byte[] bytes) {
    return !charset
      .newDecoder()
      .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length * 2), true)
      .isError();
  }

  public boolean canEncode(char value) {
    return canEncode(String.valueOf(value));
  }

  public boolean canEncode(CharSequence text) {
    ByteBuffer out = ByteBuffer.allocate((int) ((text.length() + 1) * maximum) + 1);
    return !charset.newEncoder().encode(CharBuffer.wrap(text), out, true).isError();
  }
}
