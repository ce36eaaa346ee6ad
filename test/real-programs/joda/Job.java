public class Job {

  public static void main(String[] a) throws Exception {
    System.out.println(
      new org.joda.time.DateTime(0L, org.joda.time.DateTimeZone.forID("Europe/Paris"))
        .plusMonths(3)
        .toString("EEE MMM yyyy")
    );
  }
}
