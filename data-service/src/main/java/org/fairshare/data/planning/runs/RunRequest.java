package org.fairshare.data.planning.runs;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.planning.months.WhatIfPlaces;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Describes the body of a request for a run. {@link RunRequestReader} reads it. */
@Schema(description = "Give either `scenario`, or `month` and `foodType`.")
public record RunRequest(
    @Nullable Scenario scenario,
    @Schema(examples = "2016-12") @Nullable String month,
    @Nullable FoodType foodType,
    @Schema(description = "Any parameters that are to differ in this run")
        @Nullable Parameters parameters,
    @Nullable WhatIfPlaces suppose,
    @Schema(
            defaultValue = "false",
            description = "Plans all of the current month, though some of it has been distributed")
        @Nullable Boolean wholeMonth,
    @Schema(
            description =
                "Keeps the run from becoming its month's latest, even if it differs in nothing")
        @Nullable Boolean whatIf,
    @Schema(
            defaultValue = "0.001",
            description = "As a fraction of transport cost; with a budget, of transport and waste")
        @Nullable Double gap,
    @Schema(defaultValue = "60") @Nullable Double timeLimitSeconds) {}
