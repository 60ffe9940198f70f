package org.fairshare.data.records.ledger;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/** What every line of the ledger has. */
public interface EntryDetails {
  /** A negative weight is a correction or a return, and nets off. */
  Range SIGNED_POUNDS = new Range("pounds", -Range.POUNDS.most(), Range.POUNDS.most());

  LocalDate date();

  FoodType foodType();

  double pounds();

  /** True for a negative weight, and otherwise left out of the JSON. */
  @JsonInclude(JsonInclude.Include.NON_DEFAULT)
  @Schema(description = "Must be true for negative pounds, which net off against the month")
  default boolean isCorrection() {
    return pounds() < 0;
  }

  /** Whether the food is only promised, so that its date may lie further ahead. */
  default boolean liesAhead() {
    return false;
  }

  /** The number that the food bank's own system gave it. */
  @Nullable String entryNo();
}
