package org.fairshare.data.studies;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.months.Suppositions;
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
    @Nullable Suppositions suppose,
    @Schema(defaultValue = "0.001") @Nullable Double gap,
    @Schema(defaultValue = "15", description = "For each point") @Nullable Double timeLimitSeconds,
    @Schema(description = "The values of K. A frontier adds its knee.")
        @Nullable List<Double> equityCaps,
    @Schema(description = "For sensitivity: dollars a mile") @Nullable List<Double> shippingCosts,
    @Schema(description = "For sensitivity: pounds") @Nullable List<Double> truckCapacities,
    @Schema(
            description =
                "For hub: a branch id. By default the scenario's hub, else its largest branch.")
        @Nullable String hub) {}
