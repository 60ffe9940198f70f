package org.fairshare.tables.reading;

import org.jspecify.annotations.Nullable;

/** A header of a file, with the field that it was taken for. The first position is 1. */
public record ColumnUse(String header, @Nullable String field, int position) {}
