package java.lang;

/** Elementary functions and overflow-checked arithmetic. */
public final class Math {

  public static final double E = 2.718281828459045;
  public static final double PI = 3.141592653589793;
  public static final double TAU = 2 * PI;

  /** Public because Eve's library has it so. */
  public Math() {}

  public static native double sin(double x);

  public static native double cos(double x);

  public static native double tan(double x);

  public static native double asin(double x);

  public static native double acos(double x);

  public static native double atan(double x);

  public static native double sinh(double x);

  public static native double cosh(double x);

  public static native double tanh(double x);

  public static native double exp(double x);

  public static native double expm1(double x);

  public static native double log(double x);

  public static native double log10(double x);

  public static native double log1p(double x);

  public static native double sqrt(double x);

  public static native double cbrt(double x);

  public static native double floor(double x);

  public static native double ceil(double x);

  public static native double atan2(double y, double x);

  public static native double pow(double base, double exponent);

  public static native double hypot(double x, double y);

  public static native double random();

  public static native double fma(double a, double b, double c);

  public static float fma(float a, float b, float c) {
    return (float) ((double) a * b + c);
  }

  public static double toRadians(double degrees) {
    return degrees * (PI / 180);
  }

  public static double toDegrees(double radians) {
    return radians * (180 / PI);
  }

  public static double rint(double x) {
    double below = floor(x);
    double rest = x - below;
    double nearest = rest > 0.5 || (rest == 0.5 && below % 2 != 0) ? below + 1 : below;
    return nearest == 0 ? x * 0 : nearest;
  }

  public static long round(double x) {
    double below = floor(x);
    return (long) (x - below >= 0.5 ? below + 1 : below);
  }

  public static int round(float x) {
    return (int) floor(x + 0.5);
  }

  public static double IEEEremainder(double x, double y) {
    double divisor = abs(y);
    double rest = abs(x % (2 * divisor));
    if (2 * rest > divisor) {
      rest -= divisor;
      if (2 * rest >= divisor) rest -= divisor;
    }
    return copySign(1, x) * rest;
  }

  public static int abs(int x) {
    return x < 0 ? -x : x;
  }

  public static int max(int a, int b) {
    return a > b ? a : b;
  }

  public static int min(int a, int b) {
    return a < b ? a : b;
  }

  public static int clamp(long x, int min, int max) {
    if (min > max) throw new IllegalArgumentException(min + " > " + max);
    return x < min ? min : x > max ? max : (int) x;
  }

  public static int addExact(int a, int b) {
    int sum = a + b;
    if (sum < a != b < 0) throw new ArithmeticException("integer overflow");
    return sum;
  }

  public static int subtractExact(int a, int b) {
    int difference = a - b;
    if (difference < a != b > 0) throw new ArithmeticException("integer overflow");
    return difference;
  }

  public static int incrementExact(int x) {
    return addExact(x, 1);
  }

  public static int decrementExact(int x) {
    return subtractExact(x, 1);
  }

  public static int negateExact(int x) {
    return subtractExact(0, x);
  }

  public static int absExact(int x) {
    if (x == Integer.MIN_VALUE) {
      throw new ArithmeticException("Overflow to represent absolute value of Integer.MIN_VALUE");
    }
    return abs(x);
  }

  public static int floorDiv(int a, int b) {
    return a < 0 != b < 0 && a % b != 0 ? a / b - 1 : a / b;
  }

  public static int ceilDiv(int a, int b) {
    return a < 0 == b < 0 && a % b != 0 ? a / b + 1 : a / b;
  }

  public static int floorMod(int a, int b) {
    int rest = a % b;
    return rest != 0 && rest < 0 != b < 0 ? rest + b : rest;
  }

  public static long abs(long x) {
    return x < 0 ? -x : x;
  }

  public static long max(long a, long b) {
    return a > b ? a : b;
  }

  public static long min(long a, long b) {
    return a < b ? a : b;
  }

  public static long clamp(long x, long min, long max) {
    if (min > max) throw new IllegalArgumentException(min + " > " + max);
    return x < min ? min : x > max ? max : x;
  }

  public static long addExact(long a, long b) {
    long sum = a + b;
    if (sum < a != b < 0) throw new ArithmeticException("long overflow");
    return sum;
  }

  public static long subtractExact(long a, long b) {
    long difference = a - b;
    if (difference < a != b > 0) throw new ArithmeticException("long overflow");
    return difference;
  }

  public static long incrementExact(long x) {
    return addExact(x, 1);
  }

  public static long decrementExact(long x) {
    return subtractExact(x, 1);
  }

  public static long negateExact(long x) {
    return subtractExact(0, x);
  }

  public static long absExact(long x) {
    if (x == Long.MIN_VALUE) throw new ArithmeticException("Overflow to represent absolute value of Long.MIN_VALUE");
    return abs(x);
  }

  public static long floorDiv(long a, long b) {
    return a < 0 != b < 0 && a % b != 0 ? a / b - 1 : a / b;
  }

  public static long ceilDiv(long a, long b) {
    return a < 0 == b < 0 && a % b != 0 ? a / b + 1 : a / b;
  }

  public static long floorMod(long a, long b) {
    long rest = a % b;
    return rest != 0 && rest < 0 != b < 0 ? rest + b : rest;
  }

  public static long floorDiv(long a, int b) {
    return floorDiv(a, (long) b);
  }

  public static int floorMod(long a, int b) {
    return (int) floorMod(a, (long) b);
  }

  public static int multiplyExact(int a, int b) {
    if ((double) a * b != a * b) throw new ArithmeticException("integer overflow");
    return a * b;
  }

  public static long multiplyExact(long a, int b) {
    return multiplyExact(a, (long) b);
  }

  public static long multiplyExact(long a, long b) {
    long product = a * b;
    // A product that wrapped is a multiple of 2^64 away from the estimate, far beyond any rounding error.
    if (abs((double) a * b - product) > 0x1p62) throw new ArithmeticException("long overflow");
    return product;
  }

  public static long multiplyFull(int a, int b) {
    return (long) a * b;
  }

  public static native long multiplyHigh(long a, long b);

  public static int toIntExact(long x) {
    if ((int) x != x) throw new ArithmeticException("integer overflow");
    return (int) x;
  }

  public static native float abs(float x);

  public static native float max(float a, float b);

  public static native float min(float a, float b);

  public static float clamp(float x, float min, float max) {
    if (!(min <= max)) throw new IllegalArgumentException(min + " > " + max);
    return min(max, max(x, min));
  }

  public static float signum(float x) {
    return x > 0 ? 1 : x < 0 ? -1 : x;
  }

  public static float copySign(float magnitude, float sign) {
    return sign < 0 || 1 / sign < 0 ? -abs(magnitude) : abs(magnitude);
  }

  public static int getExponent(float x) {
    return ((Float.floatToRawIntBits(x) >> 23) & 0xff) - 127;
  }

  public static float ulp(float x) {
    return Float.isFinite(x) ? max(scalb((float) 1, getExponent(x) - 23), Float.MIN_VALUE) : abs(x);
  }

  public static float nextUp(float x) {
    if (x != x || x == Float.POSITIVE_INFINITY) return x;
    return x == 0 ? Float.MIN_VALUE : Float.intBitsToFloat(Float.floatToRawIntBits(x) + (x > 0 ? 1 : -1));
  }

  public static float nextDown(float x) {
    return -nextUp(-x);
  }

  public static float nextAfter(float x, double direction) {
    return direction > x ? nextUp(x) : direction < x ? nextDown(x) : x != x ? x : (float) direction;
  }

  public static native double abs(double x);

  public static native double max(double a, double b);

  public static native double min(double a, double b);

  public static double clamp(double x, double min, double max) {
    if (!(min <= max)) throw new IllegalArgumentException(min + " > " + max);
    return min(max, max(x, min));
  }

  public static double signum(double x) {
    return x > 0 ? 1 : x < 0 ? -1 : x;
  }

  public static double copySign(double magnitude, double sign) {
    return sign < 0 || 1 / sign < 0 ? -abs(magnitude) : abs(magnitude);
  }

  public static int getExponent(double x) {
    return ((int) (Double.doubleToRawLongBits(x) >> 52) & 0x7ff) - 1023;
  }

  public static double ulp(double x) {
    return Double.isFinite(x) ? max(scalb((double) 1, getExponent(x) - 52), Double.MIN_VALUE) : abs(x);
  }

  public static double nextUp(double x) {
    if (x != x || x == Double.POSITIVE_INFINITY) return x;
    return x == 0 ? Double.MIN_VALUE : Double.longBitsToDouble(Double.doubleToRawLongBits(x) + (x > 0 ? 1 : -1));
  }

  public static double nextDown(double x) {
    return -nextUp(-x);
  }

  public static double nextAfter(double x, double direction) {
    return direction > x ? nextUp(x) : direction < x ? nextDown(x) : x != x ? x : direction;
  }

  public static float scalb(float x, int scale) {
    return (float) scalb((double) x, scale);
  }

  public static double scalb(double x, int scale) {
    int rest = clamp(scale, -3000, 3000);
    // The odd part goes first, so that a result too small to be normal is rounded only once.
    double result = x * powerOfTwo(rest % 1000);
    for (int i = abs(rest / 1000); i > 0; i--) result *= rest < 0 ? 0x1p-1000 : 0x1p1000;
    return result;
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (exponent + 1023) << 52);
  }

  public static int divideExact(int a, int b) {
    if (a == Integer.MIN_VALUE && b == -1) throw new ArithmeticException("integer overflow");
    return a / b;
  }

  public static int floorDivExact(int a, int b) {
    return b == -1 ? divideExact(a, b) : floorDiv(a, b);
  }

  public static int ceilDivExact(int a, int b) {
    return b == -1 ? divideExact(a, b) : ceilDiv(a, b);
  }

  public static int ceilMod(int a, int b) {
    return a - ceilDiv(a, b) * b;
  }

  public static long divideExact(long a, long b) {
    if (a == Long.MIN_VALUE && b == -1) throw new ArithmeticException("long overflow");
    return a / b;
  }

  public static long floorDivExact(long a, long b) {
    return b == -1 ? divideExact(a, b) : floorDiv(a, b);
  }

  public static long ceilDivExact(long a, long b) {
    return b == -1 ? divideExact(a, b) : ceilDiv(a, b);
  }

  public static long ceilMod(long a, long b) {
    return a - ceilDiv(a, b) * b;
  }

  public static long ceilDiv(long a, int b) {
    return ceilDiv(a, (long) b);
  }

  public static int ceilMod(long a, int b) {
    return (int) ceilMod(a, (long) b);
  }

  public static long unsignedMultiplyHigh(long a, long b) {
    return multiplyHigh(a, b) + (a < 0 ? b : 0) + (b < 0 ? a : 0);
  }
}
