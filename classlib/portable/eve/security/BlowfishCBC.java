package eve.security;

import eve.util.Utils;

/** Blowfish in which each block is mixed with the encrypted one before it. */
public class BlowfishCBC extends BlowfishECB {

  private long chain;

  public BlowfishCBC(byte[] key) {
    this(key, 0L);
  }

  public BlowfishCBC(byte[] key, long vector) {
    this(key, 0, key.length, vector);
  }

  public BlowfishCBC(byte[] key, byte[] vector) {
    this(key, 0, key.length, vector, 0);
  }

  public BlowfishCBC(byte[] key, int start, int length) {
    this(key, start, length, 0L);
  }

  public BlowfishCBC(byte[] key, int start, int length, byte[] vector, int at) {
    this(key, start, length, Utils.readLong(vector, at));
  }

  public BlowfishCBC(byte[] key, int start, int length, long vector) {
    super(key, start, length);
    chain = vector;
  }

  public long getCBCIV() {
    return chain;
  }

  public void getCBCIV(byte[] destination) {
    getCBCIV(destination, 0);
  }

  public void getCBCIV(byte[] destination, int at) {
    Utils.writeLong(chain, destination, at);
  }

  public void setCBCIV(long vector) {
    chain = vector;
  }

  public void setCBCIV(byte[] vector) {
    setCBCIV(vector, 0);
  }

  public void setCBCIV(byte[] vector, int at) {
    chain = Utils.readLong(vector, at);
  }

  public void reset(byte[] key, int start, int length) {
    super.reset(key, start, length);
    chain = 0;
  }

  public void cleanUp() {
    super.cleanUp();
    chain = 0;
  }

  public int encrypt(byte[] in, int from, byte[] out, int to, int length) {
    length -= length % BLOCKSIZE;
    for (int at = 0; at < length; at += BLOCKSIZE) {
      Utils.writeLong(Utils.readLong(in, from + at) ^ chain, out, to + at);
      super.encrypt(out, to + at, out, to + at, BLOCKSIZE);
      chain = Utils.readLong(out, to + at);
    }
    return length;
  }

  public int decrypt(byte[] in, int from, byte[] out, int to, int length) {
    length -= length % BLOCKSIZE;
    for (int at = 0; at < length; at += BLOCKSIZE) {
      long encrypted = Utils.readLong(in, from + at);
      super.decrypt(in, from + at, out, to + at, BLOCKSIZE);
      Utils.writeLong(Utils.readLong(out, to + at) ^ chain, out, to + at);
      chain = encrypted;
    }
    return length;
  }

  public void reset() {
    setCBCIV(0);
  }
}
