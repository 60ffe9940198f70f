package org.fairshare.data.records.ledger;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.editing.Rule.Header;
import org.fairshare.data.records.editing.Rule.Kept;
import org.fairshare.data.records.editing.Rule.Names;
import org.fairshare.data.records.editing.Rule.Within;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/** Food that was given, in one county or at one national source. */
@Embeddable
public record DonationDetails(
    @Schema(required = true) LocalDate date,
    @Schema(description = "Give this or `source`") @Names("counties") @Nullable String county,
    @Names("sources") @Nullable String source,
    @Enumerated(EnumType.STRING) @Schema(defaultValue = "received") DonationStatus status,
    @Header(aliases = "donorname donorno donorid vendorname vendorno") @Nullable String donor,
    @Names("branches") @Nullable String branch,
    @Enumerated(EnumType.STRING) @Schema(required = true) FoodType foodType,
    @Schema(required = true) @Within double pounds,
    @Schema(
            description =
                "Your system's number. The same entry again gives the stored one, and another with"
                    + " this number a 409.")
        @Nullable String entryNo,
    @Schema(description = "An entry with none is shared. A change that leaves it out keeps it.")
        @Names("programs")
        @Kept
        @Nullable String program)
    implements EntryDetails {
  @Override
  public boolean liesAhead() {
    return status == DonationStatus.PLEDGED;
  }
}
