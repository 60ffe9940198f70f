package org.fairshare.data.records.settings;

import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.records.editing.ByFoodType;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.PlaceUse;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.places.Branches;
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

  private final Branches branches;
  private final FoodBanks banks;
  private final Outbox outbox;
  private final LocalTimeZone localZone;

  Settings(Branches branches, FoodBanks banks, Outbox outbox, LocalTimeZone localZone) {
    this.localZone = localZone;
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
            now.carryOver(),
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
    return view(bank).details();
  }

  /** A zone that is not stated is found now, so a change of places needs no new version. */
  Stored<SettingsDetails> view(String bank) {
    Stored<SettingsDetails> stored = require(bank, ID).view();
    return stored.details().impliedTimeZone() == null
        ? stored
        : new Stored<>(
            ID,
            stored.details().withImpliedZone(localZone.find(bank)),
            stored.version(),
            stored.changedBy(),
            stored.changedAt());
  }

  @Override
  public List<Stored<SettingsDetails>> all(String bank) {
    return List.of(view(bank));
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
    Fields deliveries = body.object("deliveries");
    Fields outlook = body.object("outlook");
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
    next.carryOver = readCarryOver(now, body.object("carryOver"), outlook.object("keeps"));
    next.estimateSupply = body.flag("estimateSupply", now.estimateSupply());
    next.capacityHeadroom = body.number("capacityHeadroom", HEADROOM, now.capacityHeadroom());
    next.step = body.mentions("step") ? readStep(body) : now.step();
    next.agencyTypes =
        body.mentions("agencyTypes") ? AgencyType.readAll(body, "agencyTypes") : now.agencyTypes();
    next.roadFactor = TwoNames.read("roadFactor", body, deliveries, ROAD_FACTOR, now.roadFactor());
    Optional<String> statedZone = StatedTimeZone.after(now, body);
    next.timeZone = statedZone.orElseGet(() -> localZone.find(bank));
    next.impliedTimeZone = statedZone.isPresent() ? null : next.timeZone;
    next.planningDay =
        body.has("planningDay") ? (int) body.wholeNumber("planningDay", DAY) : now.planningDay();
    next.distributionsNote =
        body.mentions(NOTE)
            ? body.optionalText(NOTE, Format.TEXT).orElse(null)
            : now.distributionsNote();
    next.deliveries = now.deliveries().changedBy(deliveries);
    next.outlook = now.outlook().changedBy(outlook);
    next.plannedFoodTypes = readPlanned(now.plannedFoodTypes(), body.object("plannedFoodTypes"));
    return next.build();
  }

  private static Map<FoodType, Double> readCarryOver(
      SettingsDetails now, Fields carryOver, Fields keeps) {
    Map<FoodType, Double> fractions = new EnumMap<>(FoodType.class);
    for (FoodType type : FoodType.values()) {
      fractions.put(
          type,
          TwoNames.read(type.toString(), carryOver, keeps, Range.FRACTION, now.carryOver(type)));
    }
    return fractions;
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
    Map<FoodType, Double> shares = new EnumMap<>(now);
    shares.putAll(ByFoodType.read(body.object("shares"), Range.FRACTION));
    double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
    if (sum > 1.005) {
      body.reject(
          "shares",
          "would add up to " + Figures.number(sum),
          "Lower a share, so that all four add up to 1 at most.");
    }
    return shares;
  }
}
