package org.fairshare.data.records.settings;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.editing.Rule.Text;
import org.fairshare.data.records.editing.Rule.Within;
import org.fairshare.data.records.editing.TextFormat;
import org.fairshare.domain.Buildable;

/** What a delivery calendar takes to be so where a record does not say. */
@Buildable
public record DeliverySettings(
    @Schema(
            description = "The working days, and when a truck with no hours of its own may be out",
            examples = "Mon-Fri 6a-6p")
        @Text(TextFormat.ONE_SPAN)
        String workingHours,
    @Schema(
            description = "When an agency or a donor with no hours of its own can take a truck",
            examples = "8a-4p")
        @Text(TextFormat.ONE_SPAN)
        String receivingHours,
    @Schema(description = "For an agency that states none")
        @Within(what = "visits a month", least = 1, most = 31)
        int visitsPerMonth,
    @Schema(description = "How long a stop takes, for an agency or a donor that states none")
        @Within(what = "minutes", most = 1_440)
        double stopMinutes,
    @Schema(description = "How long a truck takes to load again at its branch")
        @Within(what = "minutes", most = 1_440)
        double reloadMinutes,
    @Within(least = 100, most = 5_000) double poundsPerPallet,
    @Schema(
            description =
                "A second name for the setting `roadFactor`. It counts where there is no road map.")
        double roadFactor,
    @Schema(description = "A truck's speed, where there is no road map")
        @Within(what = "miles an hour", least = 5, most = 80)
        double milesPerHour)
    implements DeliverySettingsBuilder.With {

  public static final DeliverySettings DEFAULT =
      new DeliverySettings("Mon-Fri 6a-6p", "8a-4p", 2, 20, 30, 1_200, 1.3, 38);
}
