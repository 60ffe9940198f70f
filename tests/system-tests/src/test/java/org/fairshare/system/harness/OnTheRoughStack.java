package org.fairshare.system.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * These classes take turns on a stack that they may fill, stop in parts or restore. A test gets it
 * as a {@link RunningStack} parameter, and leaves it running.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@ExtendWith(RoughStack.class)
@ResourceLock("the rough stack")
public @interface OnTheRoughStack {}
