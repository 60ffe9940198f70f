package org.fairshare.data.records.fleet;

import jakarta.persistence.Embeddable;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One real vehicle. */
@Embeddable
public record TruckDetails(
    @Schema(
            description =
                "Where it starts and ends. A food bank with one active branch can leave it out.")
        String branch,
    @Schema(required = true, description = "The most that it carries") double pounds,
    @Schema(description = "The most that it carries; no limit if left out")
        @Nullable Integer pallets,
    @Schema(defaultValue = "false") boolean refrigerated,
    @Schema(description = "Dollars. If left out, it is the settings' shipping cost.")
        double costPerMile,
    @Schema(defaultValue = "0") double costPerHour,
    @Schema(defaultValue = "0", description = "Dollars for each day that it runs")
        double costPerDay,
    @Schema(
            description = "When it may be out, if not at all the working hours",
            examples = "Mon-Thu 7a-5p")
        @Nullable String hours,
    @Schema(description = "Its longest day") @Nullable Double maxHours,
    @Schema(defaultValue = "3", description = "How often it may leave its branch in a day")
        int maxTrips,
    @Schema(description = "The first day that it is out of service") @Nullable LocalDate outFrom,
    @Schema(description = "The last day that it is out of service") @Nullable LocalDate outUntil) {

  /** A truck with only {@code outFrom} is out until further notice. */
  public boolean isInServiceOn(LocalDate day) {
    boolean isOut =
        (outFrom != null || outUntil != null)
            && (outFrom == null || !day.isBefore(outFrom))
            && (outUntil == null || !day.isAfter(outUntil));
    return !isOut;
  }
}
