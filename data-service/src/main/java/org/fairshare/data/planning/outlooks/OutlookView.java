package org.fairshare.data.planning.outlooks;

import java.time.Instant;
import java.time.YearMonth;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.events.RunState;
import org.jspecify.annotations.Nullable;

/** An outlook or a replay, as callers see it. */
@Schema(name = "OutlookRun")
public record OutlookView(
    UUID id,
    RunState state,
    YearMonth firstMonth,
    @Schema(description = "How it differs from the records. The food bank's own outlook has none.")
        @Nullable String whatIf,
    @Schema(description = "For a what-if, the food bank's own outlook of the same records")
        @Nullable UUID basedOn,
    @Schema(description = "How often it was sent to a solver") int attempts,
    @Schema(description = "Why it failed or was canceled") @Nullable String reason,
    String createdBy,
    Instant createdAt,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt) {}
