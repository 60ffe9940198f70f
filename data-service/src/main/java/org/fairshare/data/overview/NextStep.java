package org.fairshare.data.overview;

import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.FoodType;

/** The one thing that a month needs next. */
public record NextStep(
    StepAction action,
    String sentence,
    @Schema(description = "The food types to plan") List<FoodType> foodTypes,
    @Schema(description = "The runs to approve") List<UUID> runIds,
    @Schema(description = "What the records lack") List<Problem> problems) {

  /** In the order in which a month meets them. */
  public enum StepAction {
    CHOOSE_FOOD_TYPES,
    SUPPLY_RECORDS,
    PLAN,
    WAIT,
    APPROVE,
    APPROVE_NEWER,
    BRING_AGENCIES,
    ADD_TRUCKS,
    MAKE_CALENDAR,
    APPROVE_CALENDAR,
    RENEW_CALENDAR,
    PLACE_UNSERVED,
    PRINT_SHEETS,
    BRING_LEDGER,
    REPORT_TO_BOARD
  }

  static NextStep of(StepAction action, String sentence) {
    return new NextStep(action, sentence, List.of(), List.of(), List.of());
  }
}
