/** Thrown by the VM, or thrown or rejected by a native, it becomes a Java exception of the named class. */
export class JavaError {
  constructor(
    /** An internal name, such as `java/io/IOException`. The class needs a constructor that takes a String. */
    readonly className: string,
    readonly message: string | null = null,
  ) {}
}

export function incompatible(message: string): JavaError {
  return new JavaError("java/lang/IncompatibleClassChangeError", message);
}
