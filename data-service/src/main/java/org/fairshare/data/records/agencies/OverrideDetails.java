package org.fairshare.data.records.agencies;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.YearMonth;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.editing.Rule.Names;
import org.fairshare.data.records.editing.Rule.Within;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.scenario.FoodType;
import org.jspecify.annotations.Nullable;

/** What a planner says of one agency's pounds. */
@Embeddable
@Buildable
public record OverrideDetails(
    @Schema(required = true, description = "An agency's id") @Names("agencies") String agency,
    @Enumerated(EnumType.STRING)
        @Schema(
            required = true,
            description =
                "A `floor` is the least pounds, `fixed` is exactly these pounds, and a `restart`"
                    + " starts a dormant agency again. These are of shared food, and a `commitment`"
                    + " is of a program's.")
        OverrideKind kind,
    @Enumerated(EnumType.STRING) @Schema(description = "Required, but a restart has none")
        @Nullable FoodType foodType,
    @Schema(
            description =
                "Fixed pounds need one. A floor or a commitment with none holds every month, and a"
                    + " restart with none gets the current month.")
        @Nullable YearMonth month,
    @Schema(description = "In a month. Required, but a restart has none.") @Within
        @Nullable Double pounds,
    @Schema(
            description =
                "Fixed pounds need one. The agency's statement prints it, and viewers see it.")
        @Nullable String reason,
    @Schema(description = "For a commitment: the id of a committed program") @Names("programs")
        @Nullable String program)
    implements OverrideDetailsBuilder.With {}
