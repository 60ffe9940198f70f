package org.fairshare.domain;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Generates a builder for a record with many fields: {@code PlanBuilder} for {@code Plan}. */
@RecordBuilder.Template(
    options = @RecordBuilder.Options(addStaticBuilder = false, enableWither = false))
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Buildable {}
