package org.fairshare.data.records.ledger;

import io.quarkus.panache.common.Sort;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.fairshare.data.core.support.Where;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.scenario.FoodType;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Which entries a list is to have. */
public record EntryFilter(
    @RestQuery @Parameter(description = "The first date") @Schema(implementation = LocalDate.class)
        @Nullable String from,
    @RestQuery @Parameter(description = "The last date") @Schema(implementation = LocalDate.class)
        @Nullable String to,
    @RestQuery @Schema(implementation = FoodType.class) @Nullable String foodType,
    @RestQuery @Parameter(description = "The id of a county, source or branch")
        @Nullable String place,
    @RestQuery @Nullable String entryNo,
    @RestQuery @Parameter(description = "A program's id") @Nullable String program) {
  static final Sort NEWEST_FIRST = Sort.descending("details.date", "id").disableEscaping();

  Where narrow(Where where, EntryKind<?, ?> kind) {
    return where
        .andIfGiven("details.date >= ?", "from", from, Format.DATE)
        .andIfGiven("details.date <= ?", "to", to, Format.DATE)
        .andIfGiven("details.foodType = ?", "foodType", foodType, FoodType.FORMAT)
        .andIfGiven(kind.namesPlace(), "place", place, Format.ID)
        .andIfGiven("details.entryNo = ?", "entryNo", entryNo, Format.TEXT)
        .andIfGiven("details.program = ?", "program", program, Format.ID);
  }
}
