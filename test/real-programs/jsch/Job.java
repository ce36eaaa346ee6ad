public class Job {

  public static void main(String[] a) throws Exception {
    System.out.println(
      com.jcraft.jsch.KeyPair.genKeyPair(new com.jcraft.jsch.JSch(), com.jcraft.jsch.KeyPair.RSA, 1024).getKeyType()
    );
  }
}
