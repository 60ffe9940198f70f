package org.fairshare.data.records.fleet;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.fairshare.data.records.editing.PlaceUse;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.places.Branches;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.hours.Hours;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;

@Singleton
public class Trucks extends RecordKind<TruckDetails, StoredTruck> implements PlaceUse {
  public static final int MOST = 500;

  private static final int USUAL_TRIPS = 3;
  private static final Range POUNDS = new Range("pounds", 100, 100_000);
  private static final Range PALLETS = new Range("a number of pallets", 1, 100);
  private static final Range HOURS = new Range("hours", 1, 24);
  private static final Range TRIPS = new Range("a number of trips", 1, 20);

  private final Branches branches;
  private final Settings settings;

  Trucks(Branches branches, Settings settings) {
    this.branches = branches;
    this.settings = settings;
  }

  @Override
  public String name() {
    return "trucks";
  }

  @Override
  public Optional<String> useOf(String bank, String placeId) {
    return PlaceUse.counted(count("bank = ?1 and details.branch = ?2", bank, placeId), name());
  }

  @Override
  protected StoredTruck newRecord() {
    return new StoredTruck();
  }

  @Override
  protected String newId(String bank, Fields body) {
    return chosenId(bank, body.text("id", Format.ID), MOST);
  }

  @Override
  protected TruckDetails read(String bank, String id, Fields body) {
    TruckDetails truck =
        new TruckDetails(
            readBranch(bank, body),
            body.number("pounds", POUNDS),
            body.has("pallets") ? (int) body.wholeNumber("pallets", PALLETS) : null,
            body.flag("refrigerated", false),
            body.number(
                "costPerMile", Range.RATE, settings.of(bank).parameters().shippingCostPerMile()),
            body.number("costPerHour", Range.RATE, 0),
            body.number("costPerDay", Range.RATE, 0),
            body.optionalText("hours", Hours.FORMAT).orElse(null),
            body.has("maxHours") ? body.number("maxHours", HOURS) : null,
            body.has("maxTrips") ? (int) body.wholeNumber("maxTrips", TRIPS) : USUAL_TRIPS,
            body.optionalText("outFrom", Format.DATE).orElse(null),
            body.optionalText("outUntil", Format.DATE).orElse(null));
    if (truck.hours() != null && Hours.read(truck.hours()).times().size() > 1) {
      body.reject(
          "hours",
          "names several times of day",
          "Give a truck one span for all its days, like \"Mon-Thu 7a-5p\".");
    }
    if (truck.outFrom() != null
        && truck.outUntil() != null
        && truck.outUntil().isBefore(truck.outFrom())) {
      body.reject("outUntil", "is before " + truck.outFrom(), "Give the last day that it is out.");
    }
    return truck;
  }

  /** It is no error, since an export with such a truck must import again. */
  @Override
  protected List<Problem> doubts(String bank, String id, TruckDetails truck) {
    return branches.isClosed(bank, truck.branch())
        ? List.of(
            new Problem(
                "branch",
                truck.branch(),
                "is closed, so the truck will not run",
                "Move the truck to another branch."))
        : List.of();
  }

  private String readBranch(String bank, Fields body) {
    Optional<String> branch =
        branches.readReference(bank, body, "branch").or(() -> branches.only(bank));
    if (branch.isEmpty()) {
      body.reject("branch", "is missing", "Name the branch where the truck starts and ends.");
    }
    return branch.orElse("");
  }
}
