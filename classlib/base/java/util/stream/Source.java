package java.util.stream;

/** Hands out a stream's elements one at a time, and then END. */
interface Source {
  Object END = new Object();
  Object pull();
}
