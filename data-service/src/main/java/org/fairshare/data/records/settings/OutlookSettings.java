package org.fairshare.data.records.settings;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairshare.data.records.editing.ByFoodType;
import org.fairshare.domain.Buildable;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.outlook.OutlookWeights;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Period;

/** How a food bank looks ahead. */
@Buildable
public record OutlookSettings(
    @Schema(
            description =
                "Whether the outlook's pounds and reserve become this month's and next month's"
                    + " plans")
        boolean steersTheMonth,
    @Schema(description = "A second name for the setting `carryOver`") Map<FoodType, Double> keeps,
    @Schema(
            description =
                "The most pounds that can be carried into a month. For a food type that is left"
                    + " out, it is half of what the branches can take in. Null takes a figure"
                    + " back.")
        Map<FoodType, Double> storage,
    @Schema(
            description =
                "1 asks for a fair part of each food type, and 0 only for fair pounds in all")
        double typeWeight,
    @Schema(
            description =
                "How hard a county that has been behind is pulled toward its fairshare; 0 forgets"
                    + " the past")
        double catchUp,
    @Schema(
            description =
                "The planner's own figures, which win over the forecast. A new list replaces the"
                    + " old.")
        List<ExpectedSupply> expectedSupply)
    implements OutlookSettingsBuilder.With {

  /** All that one month is expected to bring of one food type. */
  public record ExpectedSupply(
      @Schema(examples = "2027-02") @JsonFormat(shape = JsonFormat.Shape.STRING) YearMonth month,
      FoodType foodType,
      double pounds) {}

  public static final OutlookSettings DEFAULT =
      new OutlookSettings(
          false,
          new EnumMap<>(
              Map.of(
                  FoodType.DRY,
                  0.98,
                  FoodType.FROZEN,
                  0.95,
                  FoodType.REFRIGERATED,
                  0.3,
                  FoodType.PRODUCE,
                  0.0)),
          Map.of(),
          OutlookWeights.DEFAULT.typeWeight(),
          OutlookWeights.DEFAULT.catchUp(),
          List.of());

  private static final int MOST_FIGURES = 500;

  public OutlookWeights weights() {
    return new OutlookWeights(typeWeight, catchUp);
  }

  public Optional<Double> expectedIn(Period period) {
    return expectedSupply.stream()
        .filter(
            figure -> figure.month.equals(period.month()) && figure.foodType == period.foodType())
        .map(ExpectedSupply::pounds)
        .findFirst();
  }

  /** Each setting that the changes leave out keeps its value. The caller reads what keeps. */
  OutlookSettings changedBy(Fields changes) {
    OutlookWeights weights = weights().changedBy(changes);
    return new OutlookSettings(
        changes.flag("steersTheMonth", steersTheMonth),
        keeps,
        changedStorage(changes.object("storage")),
        weights.typeWeight(),
        weights.catchUp(),
        changes.mentions("expectedSupply") ? readFigures(changes) : expectedSupply);
  }

  private Map<FoodType, Double> changedStorage(Fields changes) {
    Map<FoodType, Double> pounds = new EnumMap<>(FoodType.class);
    pounds.putAll(storage);
    pounds.keySet().removeIf(type -> changes.mentions(type.toString()));
    pounds.putAll(ByFoodType.read(changes, Range.POUNDS));
    return pounds;
  }

  private static List<ExpectedSupply> readFigures(Fields changes) {
    Set<Period> seen = new HashSet<>();
    List<ExpectedSupply> figures = new ArrayList<>();
    for (Fields figure : changes.optionalObjects("expectedSupply", MOST_FIGURES)) {
      Period period =
          new Period(figure.text("month", Format.MONTH), figure.text("foodType", FoodType.FORMAT));
      if (!seen.add(period)) {
        figure.reject(
            "month", "has two figures for " + period.foodType() + " food", "Keep one of them.");
      }
      figures.add(
          new ExpectedSupply(
              period.month(), period.foodType(), figure.number("pounds", Range.POUNDS)));
    }
    return figures;
  }
}
