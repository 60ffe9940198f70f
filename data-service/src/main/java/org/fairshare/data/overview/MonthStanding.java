package org.fairshare.data.overview;

import java.time.YearMonth;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.planning.replanning.MonthStatus;
import org.fairshare.domain.months.MonthPhase;

/** Where a month stands. Every page and the board's report go by this. */
public record MonthStanding(
    YearMonth month,
    MonthPhase phase,
    @Schema(description = "It grows with each change to the food bank's records") long revision,
    boolean hasAgencies,
    List<MonthStatus> foodTypes,
    NextStep nextStep) {}
