public class Job {

  public static void main(String[] a) throws Exception {
    var c = com.google.common.cache.CacheBuilder.newBuilder().maximumSize(9).<String, String>build();
    System.out.println(
      c.get("a", () -> com.google.common.hash.Hashing.sha256().hashInt(1).toString()) +
        com.google.common.collect.ImmutableSet.of(1, 2)
    );
  }
}
