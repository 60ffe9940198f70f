package org.fairshare.domain;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a builder for a record: {@code PlanBuilder} for {@code Plan}. A record that implements
 * {@code PlanBuilder.With} also has a copy for each field, such as {@code withCost}.
 */
@RecordBuilder.Template(options = @RecordBuilder.Options(addStaticBuilder = false))
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Buildable {}
