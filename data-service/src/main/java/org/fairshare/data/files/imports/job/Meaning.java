package org.fairshare.data.files.imports.job;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A remembered answer. A header means something for one kind of file; any other word, for all. */
public record Meaning(
    String topic,
    @Schema(description = "In lower case, with no spaces or punctuation") String text,
    @Schema(description = "The text as the file had it, if that was kept") @Nullable String written,
    String meaning) {}
