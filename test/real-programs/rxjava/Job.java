import io.reactivex.rxjava3.schedulers.*;
import java.io.*;
import java.nio.file.*;
import java.util.*;

public class Job {

  static void p(Object o) {
    System.out.println(o);
  }

  public static void main(String[] a) throws Exception {
    p(
      io.reactivex.rxjava3.core.Observable.range(1, 50)
        .observeOn(Schedulers.computation())
        .map(x -> x * x)
        .delay(5, java.util.concurrent.TimeUnit.MILLISECONDS)
        .reduce(0, Integer::sum)
        .blockingGet()
    );
  }
}
