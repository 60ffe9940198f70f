package org.fairshare.system.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * These classes take turns on one stack, which a test gets as a {@link RunningStack} parameter. The
 * browser tests use it meanwhile, so a test must not harm it or count on idle solvers.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@ExtendWith(SharedStack.class)
@ResourceLock("the shared stack")
public @interface OnTheSharedStack {}
