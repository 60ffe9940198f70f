package org.fairshare.data.records.editing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.fairshare.tables.reading.Field;

/**
 * The rules of a record's field, which stand on the field. Its type says what it holds,
 * {@code @Nullable} that it may be left out, and {@code @Schema(defaultValue)} what it then is.
 */
public interface Rule {
  /** The numbers that it accepts. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  @interface Within {
    String what() default "pounds";

    double least() default 0;

    double most() default 1e10;
  }

  /** The text that it accepts, if that is not one short line. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  @interface Text {
    TextFormat value();
  }

  /** It holds the id of a record of one of these kinds, which can then not be deleted. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  @interface Names {
    String[] value();
  }

  /** A change that leaves it out keeps it, so that a program which lacks it does not wipe it. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  @interface Kept {}

  /** Viewers do not see it in a confidential record. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  @interface Concealed {}

  /** How files have it. With no such rule, its header is its name in words. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.RECORD_COMPONENT)
  @interface Header {
    String value() default "";

    /** Other headers that mean it, as {@link Field#of} takes them. */
    String aliases() default "";

    /** More words for yes, as a pattern. */
    String yes() default "x";

    String no() default "no";
  }
}
