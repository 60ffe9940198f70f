package org.fairshare.data.records.fleet;

import jakarta.persistence.Embeddable;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.editing.Aliases;
import org.fairshare.data.records.editing.Rule.Header;
import org.fairshare.data.records.editing.Rule.Kept;
import org.fairshare.data.records.editing.Rule.Names;
import org.fairshare.data.records.editing.Rule.Text;
import org.fairshare.data.records.editing.Rule.Within;
import org.fairshare.data.records.editing.TextFormat;
import org.jspecify.annotations.Nullable;

/** One real vehicle. */
@Embeddable
public record TruckDetails(
    @Schema(
            description =
                "Where it starts and ends. A food bank with one active branch can leave it out.")
        @Names("branches")
        @Header(aliases = Aliases.BRANCH + " depot|location|base")
        String branch,
    @Schema(required = true, description = "The most that it carries")
        @Within(least = 100, most = 100_000)
        @Header(
            aliases =
                "(max)?payload (weight|load)?capacity(pounds|lbs?)? max(pounds|weight|load) lbs?")
        double pounds,
    @Schema(description = "The most that it carries; no limit if left out")
        @Within(what = "a number of pallets", least = 1, most = 100)
        @Header(aliases = "pallet(capacity|positions|spaces|count) maxpallets")
        @Nullable Integer pallets,
    @Schema(defaultValue = "false")
        @Header(
            aliases = "reefer|refrigeration|isrefrigerated|cold",
            yes = "x|reefer|refrigerated",
            no = "dry|ambient")
        boolean refrigerated,
    @Schema(description = "Dollars. If left out, it is the settings' shipping cost.")
        @Within(what = "dollars", most = 10_000)
        @Header(aliases = "(cost|rate)?(per)?mile mileagerate")
        double costPerMile,
    @Schema(defaultValue = "0")
        @Within(what = "dollars", most = 10_000)
        @Header(aliases = "(cost|rate)(per)?hour perhour hourly(cost|rate)")
        double costPerHour,
    @Schema(defaultValue = "0", description = "Dollars for each day that it runs")
        @Within(what = "dollars", most = 10_000)
        @Header(aliases = "(cost|rate)(per)?day perday daily(cost|rate)")
        double costPerDay,
    @Schema(
            description = "When it may be out, if not at all the working hours",
            examples = "Mon-Thu 7a-5p")
        @Text(TextFormat.HOURS)
        @Header(aliases = Aliases.HOURS)
        @Nullable String hours,
    @Schema(description = "Its longest day")
        @Within(what = "hours", least = 1, most = 24)
        @Header(aliases = "longestday hours(per|a)day")
        @Nullable Double maxHours,
    @Schema(defaultValue = "3", description = "How often it may leave its branch in a day")
        @Within(what = "a number of trips", least = 1, most = 20)
        @Header(aliases = "trips((per|a)day)?")
        int maxTrips,
    @Schema(description = "The first day that it is out of service")
        @Header(aliases = "outofservicefrom")
        @Nullable LocalDate outFrom,
    @Schema(description = "The last day that it is out of service")
        @Header(aliases = "outofservice(until|to)")
        @Nullable LocalDate outUntil,
    @Schema(
            defaultValue = "true",
            description =
                "A truck that is sold or laid up gets no routes. A change that leaves it out keeps"
                    + " it.")
        @Kept
        @Header(aliases = "isactive|inservice (truck|vehicle|unit|fleet|service)?status")
        boolean active) {

  /** A truck with only {@code outFrom} is out until further notice. */
  public boolean isInServiceOn(LocalDate day) {
    boolean isOut =
        (outFrom != null || outUntil != null)
            && (outFrom == null || !day.isBefore(outFrom))
            && (outUntil == null || !day.isAfter(outUntil));
    return !isOut;
  }
}
