package org.fairshare.data.deliveries.schedules;

import java.time.Instant;
import java.time.YearMonth;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.deliveries.calendar.Alternative;
import org.fairshare.domain.events.RunState;
import org.jspecify.annotations.Nullable;

/** A schedule as callers see it. */
@Schema(name = "Schedule")
public record ScheduleView(
    UUID id,
    RunState state,
    YearMonth month,
    @Schema(description = "The schedule that it started from") @Nullable UUID basedOn,
    @Schema(description = "Set if it was solved to compare with that one")
        @Nullable Alternative alternative,
    @Schema(description = "How that alternative differs") @Nullable String description,
    double timeLimitSeconds,
    @Schema(description = "How often it was sent to a solver") int attempts,
    @Nullable String solver,
    @Schema(description = "Dollars, while it is solved") @Nullable Double bestCost,
    @Schema(description = "Why it failed") @Nullable String reason,
    @Schema(
            description =
                "Whether the plans or records have changed since. It is given when one schedule"
                    + " that has ended is read.")
        @Nullable Boolean stale,
    String createdBy,
    Instant createdAt,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt,
    @Nullable String approvedBy,
    @Nullable Instant approvedAt) {}
