package org.fairshare.data.planning.outlooks;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.Period;
import org.jspecify.annotations.Nullable;

/** Where a food bank's own outlook stands. */
@JsonInclude(JsonInclude.Include.ALWAYS)
public record OutlookStatus(
    @Schema(description = "The newest that succeeded, from the current month on")
        @Nullable UUID latestId,
    @Schema(description = "The newest, if it is queued or running") @Nullable UUID pendingId,
    @Schema(description = "Whether the records now give another problem than the latest had")
        boolean stale,
    boolean steersTheMonth,
    @Schema(
            description =
                "This month's and next month's approved plans from which a newer one differs. They"
                    + " do not follow the outlook.")
        List<Period> approvedApart,
    @Schema(description = "Why there can be no outlook, and what to supply")
        List<Problem> problems) {}
