public class Job {

  public static void main(String[] a) throws Exception {
    System.out.println(
      org.apache.commons.lang3.StringUtils.abbreviate("abcdefghij", 6) +
        org.apache.commons.lang3.time.DateFormatUtils.formatUTC(0, "yyyy")
    );
  }
}
