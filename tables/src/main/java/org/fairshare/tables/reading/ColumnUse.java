package org.fairshare.tables.reading;

import org.jspecify.annotations.Nullable;

/** A header of a file, with the field that it was taken for. */
public record ColumnUse(String header, @Nullable String field) {}
