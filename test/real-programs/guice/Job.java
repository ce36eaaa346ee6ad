public class Job {

  public static void main(String[] a) throws Exception {
    System.out.println(
      com.google.inject.Guice.createInjector(b -> b.bind(String.class).toInstance("x")).getInstance(String.class)
    );
  }
}
