package org.fairshare.data.planning.studies;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.planning.months.WhatIfPlaces;
import org.fairshare.domain.events.StudyKind;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Parameters;
import org.fairshare.domain.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Describes the body of a request for a study. {@link StudyDesign} reads what a run lacks. */
@Schema(description = "Give either `scenario`, or `month` and `foodType`.")
public record StudyRequest(
    @Schema(required = true) StudyKind kind,
    @Nullable Scenario scenario,
    @Schema(examples = "2016-12") @Nullable String month,
    @Nullable FoodType foodType,
    @Schema(description = "Any parameters that are to differ at every point")
        @Nullable Parameters parameters,
    @Nullable WhatIfPlaces suppose,
    @Schema(defaultValue = "true", description = "False for only what is left of the current month")
        @Nullable Boolean wholeMonth,
    @Schema(defaultValue = "0.001") @Nullable Double gap,
    @Schema(defaultValue = "15", description = "For each point") @Nullable Double timeLimitSeconds,
    @Schema(description = "The values of K. A frontier adds its knee.")
        @Nullable List<Double> equityCaps,
    @Schema(description = "For sensitivity: dollars a mile") @Nullable List<Double> shippingCosts,
    @Schema(description = "For sensitivity: pounds") @Nullable List<Double> truckCapacities,
    @Schema(
            description =
                "For hub: a branch id. By default the scenario's hub, else its largest branch.")
        @Nullable String hub,
    @Schema(description = "For budget: dollars of transport") @Nullable List<Double> budgets,
    @Schema(description = "For investment: the capacity to place. By default all that would help.")
        @Nullable Double extraPounds,
    @Schema(
            description =
                "For uncertainty: the standard deviation of supply, as a fraction. Left out, months"
                    + " are drawn from the donations.")
        @Nullable Double spread,
    @Schema(defaultValue = "24", description = "For uncertainty: how many months")
        @Nullable Integer draws,
    @Schema(defaultValue = "1", description = "For uncertainty") @Nullable Long seed) {}
