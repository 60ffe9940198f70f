package org.fairshare.data.records.settings;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.hours.Hours;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;

/** What a delivery calendar takes to be so where a record does not say. */
@Buildable
public record DeliverySettings(
    @Schema(
            description = "The working days, and when a truck with no hours of its own may be out",
            examples = "Mon-Fri 6a-6p")
        String workingHours,
    @Schema(
            description = "When an agency or a donor with no hours of its own can take a truck",
            examples = "8a-4p")
        String receivingHours,
    @Schema(description = "For an agency that states none") int visitsPerMonth,
    @Schema(description = "How long a stop takes, for an agency or a donor that states none")
        double stopMinutes,
    @Schema(description = "How long a truck takes to load again at its branch")
        double reloadMinutes,
    double poundsPerPallet,
    @Schema(
            description =
                "A second name for the setting `roadFactor`. It counts where there is no road map.")
        double roadFactor,
    @Schema(description = "A truck's speed, where there is no road map") double milesPerHour) {

  public static final DeliverySettings DEFAULT =
      new DeliverySettings("Mon-Fri 6a-6p", "8a-4p", 2, 20, 30, 1_200, 1.3, 38);

  public static final Range MINUTES = new Range("minutes", 0, 1_440);

  private static final Range VISITS = new Range("visits a month", 1, 31);
  private static final Range PALLET = new Range("pounds", 100, 5_000);
  private static final Range SPEED = new Range("miles an hour", 5, 80);
  private static final Format<String> ONE_SPAN =
      new Format<>(
          text ->
              Hours.FORMAT
                  .parser()
                  .apply(text)
                  .filter(hours -> Hours.read(hours).times().size() == 1),
          "Give one span of time, with or without days, like \"Mon-Fri 8a-4p\".",
          DEFAULT.workingHours);

  DeliverySettings withRoadFactor(double factor) {
    return DeliverySettingsBuilder.builder(this).roadFactor(factor).build();
  }

  /** Each setting that the changes leave out keeps its value. The caller reads the road factor. */
  DeliverySettings changedBy(Fields changes) {
    return new DeliverySettings(
        changes.optionalText("workingHours", ONE_SPAN).orElse(workingHours),
        changes.optionalText("receivingHours", ONE_SPAN).orElse(receivingHours),
        changes.has("visitsPerMonth")
            ? (int) changes.wholeNumber("visitsPerMonth", VISITS)
            : visitsPerMonth,
        changes.number("stopMinutes", MINUTES, stopMinutes),
        changes.number("reloadMinutes", MINUTES, reloadMinutes),
        changes.number("poundsPerPallet", PALLET, poundsPerPallet),
        roadFactor,
        changes.number("milesPerHour", SPEED, milesPerHour));
  }
}
