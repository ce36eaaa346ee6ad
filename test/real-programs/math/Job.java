public class Job {

  public static void main(String[] a) throws Exception {
    System.out.println(
      new org.apache.commons.math3.linear.LUDecomposition(
        org.apache.commons.math3.linear.MatrixUtils.createRealMatrix(new double[][] { { 1, 2 }, { 3, 4 } })
      ).getDeterminant()
    );
  }
}
