package java.lang;

import java.io.Serializable;
import java.util.Objects;

/** One call in a stack trace. */
public final class StackTraceElement implements Serializable {

  private static final int NATIVE_LINE = -2;

  private final String loaderName;
  private final String moduleName;
  private final String moduleVersion;
  private final String className;
  private final String methodName;
  private final String fileName;
  private final int lineNumber;

  public StackTraceElement(String className, String methodName, String fileName, int lineNumber) {
    this(null, null, null, className, methodName, fileName, lineNumber);
  }

  public StackTraceElement(
    String loaderName,
    String moduleName,
    String moduleVersion,
    String className,
    String methodName,
    String fileName,
    int lineNumber
  ) {
    if (className == null) throw new NullPointerException("Declaring class is null");
    if (methodName == null) throw new NullPointerException("Method name is null");
    this.loaderName = loaderName;
    this.moduleName = moduleName;
    this.moduleVersion = moduleVersion;
    this.className = className;
    this.methodName = methodName;
    this.fileName = fileName;
    this.lineNumber = lineNumber;
  }

  public String getClassLoaderName() {
    return loaderName;
  }

  public String getModuleName() {
    return moduleName;
  }

  public String getModuleVersion() {
    return moduleVersion;
  }

  public String getClassName() {
    return className;
  }

  public String getMethodName() {
    return methodName;
  }

  public String getFileName() {
    return fileName;
  }

  public int getLineNumber() {
    return lineNumber;
  }

  public boolean isNativeMethod() {
    return lineNumber == NATIVE_LINE;
  }

  public boolean equals(Object other) {
    if (!(other instanceof StackTraceElement)) return false;
    StackTraceElement that = (StackTraceElement) other;
    return (
      lineNumber == that.lineNumber &&
      className.equals(that.className) &&
      methodName.equals(that.methodName) &&
      Objects.equals(fileName, that.fileName)
    );
  }

  public int hashCode() {
    return Objects.hash(className, methodName, fileName, lineNumber);
  }

  public String toString() {
    String place = fileName == null ? "Unknown Source" : lineNumber >= 0 ? fileName + ":" + lineNumber : fileName;
    String module = moduleName == null ? "" : moduleVersion == null ? moduleName : moduleName + "@" + moduleVersion;
    String origin = (loaderName == null ? "" : loaderName + "/") + module;
    return (
      (origin.isEmpty() ? "" : origin + "/") +
      className +
      "." +
      methodName +
      "(" +
      (isNativeMethod() ? "Native Method" : place) +
      ")"
    );
  }
}
