package org.ribosomemuseum.web.jdk;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the body of a method with the same name in another class. Unless that is static, its
 * receiver comes first.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface MethodOf {
  Class<?> value();

  boolean isStatic() default false;
}
