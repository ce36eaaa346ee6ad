package evemaker.launch;

/** Tells the Exe-Jar launcher that an installed Java works, and the newest class files that it reads. */
public final class JavaProbe {

  private JavaProbe() {}

  public static void main(String[] args) {
    System.out.println("class version " + System.getProperty("java.class.version"));
  }
}
