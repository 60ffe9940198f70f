package org.fairshare.data.planning.runs;

import java.time.Instant;
import java.time.YearMonth;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.plan.PlanStatus;
import org.fairshare.domain.plan.Progress;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/** A run as callers see it. */
@Schema(name = "Run")
public record RunView(
    UUID id,
    RunState state,
    @Nullable YearMonth month,
    @Nullable FoodType foodType,
    @Schema(description = "True if it was given a scenario or parameters of its own")
        boolean whatIf,
    @Schema(description = "The study that asked for it") @Nullable UUID studyId,
    double gap,
    double timeLimitSeconds,
    @Schema(description = "How often it was sent to a solver") int attempts,
    @Nullable String solver,
    @Nullable Progress progress,
    @Nullable PlanStatus planStatus,
    @Schema(description = "Why it failed, or is infeasible") @Nullable String reason,
    String createdBy,
    Instant createdAt,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt,
    @Nullable String approvedBy,
    @Nullable Instant approvedAt,
    @Schema(description = "Whether another run of its month has been approved since it was")
        boolean replaced,
    @Schema(
            description =
                "In a few words, how its input differs from that of the month's plan before it")
        @Nullable String changes) {}
