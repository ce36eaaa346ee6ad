import com.github.benmanes.caffeine.cache.*;
import java.io.*;
import java.nio.file.*;
import java.util.*;

public class Job {

  static void p(Object o) {
    System.out.println(o);
  }

  public static void main(String[] a) throws Exception {
    LoadingCache<Integer, String> c = Caffeine.newBuilder()
      .maximumSize(10)
      .recordStats()
      .executor(Runnable::run)
      .build(k -> "v" + k);
    for (int i = 0; i < 50; i++) c.get(i % 5);
    p(c.stats().hitCount());
  }
}
