public class Job {

  public static void main(String[] a) throws Exception {
    org.apache.logging.log4j.LogManager.getLogger("a").info("hi");
    System.out.println("ok");
  }
}
