package java.util.concurrent;

/** A queue whose producers can wait until a consumer has taken their element. */
public interface TransferQueue<E> extends BlockingQueue<E> {
  void transfer(E element) throws InterruptedException;
  boolean tryTransfer(E element);
  boolean tryTransfer(E element, long time, TimeUnit unit) throws InterruptedException;
  boolean hasWaitingConsumer();
  int getWaitingConsumerCount();
}
