package org.fairshare.data.settings;

import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.banks.FoodBanks;
import org.fairshare.data.outbox.Outbox;
import org.fairshare.data.places.Branches;
import org.fairshare.data.records.ByFoodType;
import org.fairshare.data.records.Edit;
import org.fairshare.data.records.PlaceUse;
import org.fairshare.data.records.RecordKind;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.measures.NeedMeasure;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Parameters;
import org.jspecify.annotations.Nullable;

/** A food bank's one record of settings. A change keeps each setting that it leaves out. */
@Singleton
public class Settings extends RecordKind<SettingsDetails, StoredSettings> implements PlaceUse {
  public static final String ID = "settings";
  private static final String NOTE = "distributionsNote";
  static final String NEED_MEASURE = "needMeasure";
  private static final Range SMALL_DOLLARS = new Range("dollars", 0.01, 1_000);
  private static final Range MEAL_POUNDS = new Range("pounds", 0.01, 100);
  private static final Range MONTHS = new Range("months of a year", 1, 12);
  private static final Range DAY = new Range("a day of the month", 1, 31);
  private static final Range HEADROOM = new Range("a fraction", 0, 10);
  private static final Range ROAD_FACTOR = new Range("a factor", 1, 5);
  private static final Format<String> TIME_ZONE =
      new Format<>(
          text -> Optional.of(text).filter(ZoneId.getAvailableZoneIds()::contains),
          "Name a zone like America/New_York.",
          "UTC");

  private final Branches branches;
  private final FoodBanks banks;
  private final Outbox outbox;

  Settings(Branches branches, FoodBanks banks, Outbox outbox) {
    this.branches = branches;
    this.banks = banks;
    this.outbox = outbox;
  }

  /** Tells the report service of the food bank. */
  public void publish(String bank, long revision) {
    SettingsDetails now = of(bank);
    Map<FoodType, Double> poundsPerPerson =
        Stream.of(FoodType.values()).collect(Collectors.toMap(type -> type, now::poundsPerPerson));
    outbox.add(
        new Fact.BankDescribed(
            bank,
            revision,
            banks.require(bank).name(),
            now.poundsPerMeal(),
            poundsPerPerson,
            now.outlook().steersTheMonth() ? now.outlook().keeps() : now.carryOver(),
            now.distributionsNote(),
            now.needMeasure(),
            now.monthsInNeed()));
  }

  @Override
  protected void changed(
      Edit edit, String id, @Nullable SettingsDetails before, @Nullable SettingsDetails after) {
    publish(edit.bank(), edit.revision());
  }

  public SettingsDetails of(String bank) {
    return require(bank, ID).details();
  }

  @Override
  public String name() {
    return ID;
  }

  @Override
  public Optional<String> useOf(String bank, String placeId) {
    return placeId.equals(of(bank).parameters().hub())
        ? Optional.of("the hub setting")
        : Optional.empty();
  }

  @Override
  protected StoredSettings newRecord() {
    return new StoredSettings();
  }

  @Override
  protected SettingsDetails read(String bank, String id, Fields body) {
    SettingsDetails now = of(bank);
    SettingsBuilder next = new SettingsBuilder();
    next.parameters = readParameters(bank, now.parameters(), body.object("parameters"));
    next.needMeasure =
        body.mentions(NEED_MEASURE)
            ? body.optionalText(NEED_MEASURE, NeedMeasure.FORMAT).orElse(null)
            : now.needMeasure();
    next.weeklyShortfall = body.number("weeklyShortfall", SMALL_DOLLARS, now.weeklyShortfall());
    next.mealCost = body.number("mealCost", SMALL_DOLLARS, now.mealCost());
    next.poundsPerMeal = body.number("poundsPerMeal", MEAL_POUNDS, now.poundsPerMeal());
    next.monthsInNeed = body.number("monthsInNeed", MONTHS, now.monthsInNeed());
    next.shares = readShares(now.shares(), body);
    next.carryOver = changed(now.carryOver(), body.object("carryOver"));
    next.estimateSupply = body.flag("estimateSupply", now.estimateSupply());
    next.capacityHeadroom = body.number("capacityHeadroom", HEADROOM, now.capacityHeadroom());
    next.step = body.mentions("step") ? readStep(body) : now.step();
    next.agencyTypes =
        body.mentions("agencyTypes") ? AgencyType.readAll(body, "agencyTypes") : now.agencyTypes();
    next.roadFactor = body.number("roadFactor", ROAD_FACTOR, now.roadFactor());
    next.timeZone = body.optionalText("timeZone", TIME_ZONE).orElse(now.timeZone());
    next.planningDay =
        body.has("planningDay") ? (int) body.wholeNumber("planningDay", DAY) : now.planningDay();
    next.distributionsNote =
        body.mentions(NOTE)
            ? body.optionalText(NOTE, Format.TEXT).orElse(null)
            : now.distributionsNote();
    next.deliveries = now.deliveries().changedBy(body.object("deliveries"));
    next.outlook = now.outlook().changedBy(body.object("outlook"));
    next.plannedFoodTypes = readPlanned(now.plannedFoodTypes(), body.object("plannedFoodTypes"));
    return next.build();
  }

  private static @Nullable Double readStep(Fields body) {
    return body.has("step") ? body.number("step", Range.FRACTION) : null;
  }

  private Parameters readParameters(String bank, Parameters now, Fields changes) {
    branches.readActiveReference(bank, changes, "hub");
    return Parameters.read(Fields.of(Json.tree(now)), changes);
  }

  private static Map<FoodType, Boolean> readPlanned(Map<FoodType, Boolean> now, Fields changes) {
    Map<FoodType, Boolean> planned = new EnumMap<>(now);
    planned.replaceAll((type, was) -> changes.flag(type.toString(), was));
    return planned;
  }

  private static Map<FoodType, Double> readShares(Map<FoodType, Double> now, Fields body) {
    Map<FoodType, Double> shares = changed(now, body.object("shares"));
    double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    if (sum > 1.005) {
      body.reject(
          "shares",
          "would add up to " + Figures.number(sum),
          "Lower a share, so that all four add up to 1 at most.");
    }
    return shares;
  }

  private static Map<FoodType, Double> changed(Map<FoodType, Double> now, Fields changes) {
    Map<FoodType, Double> fractions = new EnumMap<>(now);
    fractions.putAll(ByFoodType.read(changes, Range.FRACTION));
    return fractions;
  }
}
