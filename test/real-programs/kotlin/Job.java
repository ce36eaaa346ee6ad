import java.io.*;
import java.nio.file.*;
import java.util.*;

public class Job {

  static void p(Object o) {
    System.out.println(o);
  }

  public static void main(String[] a) throws Exception {
    p(kotlin.text.StringsKt.padStart("a", 4, '-'));
    p(kotlin.collections.CollectionsKt.windowed(Arrays.asList(1, 2, 3, 4), 2, 1, false));
    p(kotlin.jvm.JvmClassMappingKt.getKotlinClass(kotlin.Pair.class).getMembers());
  }
}
