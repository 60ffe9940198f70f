package org.fairshare.data.records.ledger;

import com.fasterxml.jackson.annotation.JsonIgnore;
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

/**
 * Food that came onto a branch's shelves or left them, and was neither given nor handed out: an
 * adjustment, or one end of a transfer.
 */
@Embeddable
public record StockChangeDetails(
    @Schema(required = true) LocalDate date,
    @Schema(description = "A transfer needs one") @Names("branches") @Nullable String branch,
    @Enumerated(EnumType.STRING) @Schema(required = true) FoodType foodType,
    @Schema(required = true, description = "Negative for food that leaves the branch")
        @Within(least = -1e10)
        double pounds,
    @Nullable String entryNo,
    @Schema(description = "An entry with none is shared. A change that leaves it out keeps it.")
        @Names("programs")
        @Kept
        @Nullable String program)
    implements EntryDetails {

  /** Here a negative weight is ordinary. */
  @Override
  @JsonIgnore
  public boolean isCorrection() {
    return false;
  }
}
