public class Job {

  public static void main(String[] a) throws Exception {
    System.out.println(
      new com.google.zxing.qrcode.QRCodeWriter().encode("hi", com.google.zxing.BarcodeFormat.QR_CODE, 0, 0)
    );
  }
}
