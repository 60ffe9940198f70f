package org.fairshare.data.planning.replanning;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.YearMonth;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.plan.PlanChanges;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/** Where the planning of one month and food type stands. */
@JsonInclude(JsonInclude.Include.ALWAYS)
public record MonthStatus(
    YearMonth month,
    FoodType foodType,
    @Schema(description = "The newest run that succeeded. What-if runs do not count.")
        @Nullable UUID latestRunId,
    @Schema(description = "The newest run that is queued or running") @Nullable UUID pendingRunId,
    @Nullable UUID approvedRunId,
    @Schema(description = "The month's plan: the approved run, else the latest")
        @Nullable UUID standingRunId,
    @Schema(description = "The latest run, if it really differs from the approved one")
        @Nullable UUID newerRunId,
    @Schema(
            description =
                "Whether the month has ended and its plan was made at the time, so that it is"
                    + " history")
        boolean closed,
    @Schema(description = "Whether the records now give another scenario than the latest run had")
        boolean stale,
    @Schema(description = "Why the month cannot be planned, and what to supply")
        List<Problem> problems,
    @Schema(description = "What the newer run would change")
        @Nullable PlanChanges changesFromApproved) {}
