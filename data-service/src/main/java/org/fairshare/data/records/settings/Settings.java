package org.fairshare.data.records.settings;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.records.editing.ByFoodType;
import org.fairshare.data.records.editing.DetailsReader;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.places.Branches;
import org.fairshare.domain.Figures;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.Fact;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.scenario.FoodType;
import org.fairshare.domain.scenario.Parameters;
import org.jspecify.annotations.Nullable;

/** A food bank's one record of settings. A change keeps each setting that it leaves out. */
@Singleton
public class Settings extends RecordKind<SettingsDetails, StoredSettings> {
  public static final String ID = "settings";
  static final String NEED_MEASURE = "needMeasure";
  private static final Range ROAD_FACTOR = new Range("a factor", 1, 5);

  private final Branches branches;
  private final FoodBanks banks;
  private final Outbox outbox;
  private final LocalTimeZone localZone;
  private final Clock clock;

  Settings(
      Branches branches, FoodBanks banks, Outbox outbox, LocalTimeZone localZone, Clock clock) {
    super(ID, SettingsDetails.class, StoredSettings::new);
    this.clock = clock;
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
            now.monthsInNeed(),
            now.mealsTarget()));
  }

  @Override
  protected void changed(
      Edit edit, String id, @Nullable SettingsDetails before, @Nullable SettingsDetails after) {
    publish(edit.bank(), edit.revision());
  }

  public YearMonth currentMonth(String bank) {
    return of(bank).monthAt(clock.instant());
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
  protected Optional<String> useOf(String kind, String bank, String id) {
    return kind.equals(branches.name()) && id.equals(of(bank).parameters().hub())
        ? Optional.of("the hub setting")
        : Optional.empty();
  }

  @Override
  protected SettingsDetails read(String bank, String id, Fields body) {
    SettingsDetails now = of(bank);
    Fields deliveries = body.object("deliveries");
    Fields outlook = body.object("outlook");
    Optional<String> statedZone = StatedTimeZone.after(now, body);
    String zone = statedZone.orElseGet(() -> localZone.find(bank));
    return DetailsReader.changing(SettingsDetails.class, now, body)
        .with("parameters", readParameters(bank, now.parameters(), body.object("parameters")))
        .with("shares", readShares(now.shares(), body))
        .with("carryOver", readCarryOver(now, body.object("carryOver"), outlook.object("keeps")))
        .with(
            "agencyTypes",
            body.mentions("agencyTypes")
                ? AgencyType.readAll(body, "agencyTypes")
                : now.agencyTypes())
        .with(
            "roadFactor",
            TwoNames.read("roadFactor", body, deliveries, ROAD_FACTOR, now.roadFactor()))
        .with("timeZone", zone)
        .with(SettingsDetails.IMPLIED_ZONE, statedZone.isPresent() ? null : zone)
        .with(
            "deliveries",
            DetailsReader.changing(DeliverySettings.class, now.deliveries(), deliveries)
                .with("roadFactor", now.roadFactor())
                .read())
        .with("outlook", now.outlook().changedBy(outlook))
        .with(
            "plannedFoodTypes",
            readPlanned(now.plannedFoodTypes(), body.object("plannedFoodTypes")))
        .read();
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
