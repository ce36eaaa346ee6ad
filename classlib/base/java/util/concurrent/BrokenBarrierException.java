package java.util.concurrent;

/** Reports a barrier that a party has abandoned. */
public class BrokenBarrierException extends Exception {

  public BrokenBarrierException() {}

  public BrokenBarrierException(String message) {
    super(message);
  }
}
