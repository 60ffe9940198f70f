package org.fairshare.data.imports.reading;

import org.jspecify.annotations.Nullable;

/** A header of a file, with the field that it was taken for. */
public record ColumnUse(String header, @Nullable String field) {}
