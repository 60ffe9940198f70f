package org.fairshare.data.records.ledger;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.editing.Rule.Kept;
import org.fairshare.data.records.editing.Rule.Names;
import org.fairshare.data.records.editing.Rule.Within;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/** What was counted on a branch's shelves on one day. */
@Embeddable
public record StockDetails(
    @Schema(required = true) LocalDate date,
    @Schema(required = true) @Names("branches") String branch,
    @Enumerated(EnumType.STRING) @Schema(required = true) FoodType foodType,
    @Schema(required = true) @Within double pounds,
    @Nullable String entryNo,
    @Schema(description = "An entry with none is shared. A change that leaves it out keeps it.")
        @Names("programs")
        @Kept
        @Nullable String program)
    implements EntryDetails {}
