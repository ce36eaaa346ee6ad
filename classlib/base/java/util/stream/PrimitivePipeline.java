package java.util.stream;

/** A stream of primitives, as a stream of their boxes. */
abstract class PrimitivePipeline<T, S extends BaseStream<T, S>> implements BaseStream<T, S> {

  final Pipeline<T> boxes;

  PrimitivePipeline(Pipeline<T> boxes) {
    this.boxes = boxes;
  }

  abstract S wrap(Pipeline<T> next);

  public S distinct() {
    return wrap(boxes.distinct());
  }

  public S sorted() {
    return wrap(boxes.sorted());
  }

  public S sequential() {
    return wrap(boxes.sequential());
  }

  public S parallel() {
    return wrap(boxes.parallel());
  }

  public S unordered() {
    return wrap(boxes.unordered());
  }

  public S limit(long count) {
    return wrap(boxes.limit(count));
  }

  public S skip(long count) {
    return wrap(boxes.skip(count));
  }

  public S onClose(Runnable handler) {
    return wrap(boxes.onClose(handler));
  }

  public Stream<T> boxed() {
    return boxes;
  }

  public long count() {
    return boxes.count();
  }

  public boolean isParallel() {
    return boxes.isParallel();
  }

  public void close() {
    boxes.close();
  }
}
