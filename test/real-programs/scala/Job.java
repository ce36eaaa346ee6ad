import java.io.*;
import java.nio.file.*;
import java.util.*;
import scala.collection.*;

public class Job {

  static void p(Object o) {
    System.out.println(o);
  }

  public static void main(String[] a) throws Exception {
    scala.collection.Seq<String> s = JavaConversions.asScalaBuffer(Arrays.asList("b", "a", "b")).toList();
    p(s.toSet());
    p(s.mkString("<", ",", ">"));
    p(new scala.collection.concurrent.TrieMap<String, Integer>().$plus$eq(new scala.Tuple2<>("a", 1)));
    p(scala.math.BigInt.apply(7).pow(40));
    p(new scala.util.matching.Regex("a+", s).replaceAllIn("caat", "o"));
  }
}
