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

/** Food that really went to a county, or to one of its agencies. */
@Embeddable
public record DistributionDetails(
    @Schema(required = true) LocalDate date,
    @Schema(required = true, description = "A request that names an `agency` may leave it out")
        @Names("counties")
        String county,
    @Names("branches") @Nullable String branch,
    @Enumerated(EnumType.STRING) @Schema(required = true) FoodType foodType,
    @Schema(required = true) @Within double pounds,
    @Schema(description = "Your system's number. A second one is refused, so a retry is safe.")
        @Nullable String entryNo,
    @Schema(description = "The entry counts for the county that the agency is in when it is stored")
        @Names("agencies")
        @Nullable String agency,
    @Schema(description = "An entry with none is shared. A change that leaves it out keeps it.")
        @Names("programs")
        @Kept
        @Nullable String program)
    implements EntryDetails {}
