package org.fairshare.data.deliveries.schedules;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.deliveries.calendar.Move;
import org.fairshare.data.deliveries.stops.PastDays;
import org.jspecify.annotations.Nullable;

/** The body of a request for a schedule, for the OpenAPI document. */
@Schema(
    description =
        "Give `month` to schedule it from the records, or `basedOn` to rearrange a schedule.")
public record ScheduleRequest(
    @Schema(examples = "2027-01") @Nullable String month,
    @Schema(
            description =
                "The first day to decide. By default it is today in the month that is under way,"
                    + " and else the first.")
        @Nullable LocalDate from,
    @Schema(
            defaultValue = "false",
            description = "Whether to ignore the days and trucks of the approved calendar")
        @Nullable Boolean fresh,
    @Schema(
            description =
                "Past routes of the approved calendar that did not run, so that their food is"
                    + " scheduled again")
        @Nullable List<PastDays.MissedRoute> missed,
    @Nullable UUID basedOn,
    @Nullable List<Move> moves,
    @Schema(
            description =
                "The stops that keep their truck and day, beside those that are moved. By default"
                    + " they are the pins of `basedOn`.")
        @Nullable List<String> pins,
    @Schema(
            defaultValue = "false",
            description = "Whether every other stop keeps its truck and day too")
        @Nullable Boolean keepTheRest,
    @Schema(defaultValue = "20") @Nullable Double timeLimitSeconds) {

  /** The body of a request to see some moves. */
  public record MovesRequest(
      @Nullable LocalDate from, @Nullable List<Move> moves, @Nullable List<String> pins) {}
}
