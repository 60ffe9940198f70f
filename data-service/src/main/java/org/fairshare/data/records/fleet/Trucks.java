package org.fairshare.data.records.fleet;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.fairshare.data.records.editing.RecordKind;
import org.fairshare.data.records.places.Branches;
import org.fairshare.data.records.settings.Settings;
import org.fairshare.domain.hours.Hours;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;

@Singleton
public class Trucks extends RecordKind<TruckDetails, StoredTruck> {
  public static final int MOST = 500;

  private final Branches branches;
  private final Settings settings;

  Trucks(Branches branches, Settings settings) {
    super("trucks", TruckDetails.class, StoredTruck::new);
    this.branches = branches;
    this.settings = settings;
  }

  @Override
  protected String newId(String bank, Fields body) {
    return chosenId(bank, body.text("id", Format.ID), MOST);
  }

  @Override
  protected TruckDetails read(String bank, String id, Fields body) {
    TruckDetails truck =
        reader(bank, id, body, "branch")
            .with("branch", readBranch(bank, body))
            .orElse("costPerMile", settings.of(bank).parameters().shippingCostPerMile())
            .read();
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
