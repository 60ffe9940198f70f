package org.fairshare.data.records.fleet;

import jakarta.persistence.Embeddable;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.editing.Rule.Header;
import org.jspecify.annotations.Nullable;

/** A day on which no truck runs and no agency picks up. */
@Embeddable
public record HolidayDetails(
    @Schema(required = true)
        @Header(aliases = "(holiday|closed|closure|observed)date dateobserved|observed")
        LocalDate date,
    @Header(aliases = "holiday(name)? description|reason") @Nullable String name) {}
