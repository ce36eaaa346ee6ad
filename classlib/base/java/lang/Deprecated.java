package java.lang;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks something that should no longer be used. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface Deprecated {
  String since() default "";

  boolean forRemoval() default false;
}
