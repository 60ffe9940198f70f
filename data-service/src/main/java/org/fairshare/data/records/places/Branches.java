package org.fairshare.data.records.places;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.fairshare.data.records.editing.Edit;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.scenario.Site;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jspecify.annotations.Nullable;

@Singleton
public class Branches extends PlaceKind<BranchDetails, StoredBranch> {
  private final Instance<BranchDuty> duties;

  Branches(Instance<BranchDuty> duties) {
    super("branches", BranchDetails.class, StoredBranch::new);
    this.duties = duties;
  }

  /** Those that are not closed, candidates among them. */
  public List<Stored<BranchDetails>> active(String bank) {
    return all(bank).stream().filter(branch -> branch.details().active()).toList();
  }

  public boolean isClosed(String bank, String id) {
    return lookUp(bank, id).filter(branch -> !branch.details().active()).isPresent();
  }

  /** A closed branch does not count. */
  @Override
  public Optional<String> only(String bank) {
    List<Stored<BranchDetails>> active = active(bank);
    return active.size() == 1 ? Optional.of(active.get(0).id()) : Optional.empty();
  }

  /** Reads a field that names a branch which must be open, if it is given. */
  public Optional<String> readActiveReference(String bank, Fields body, String field) {
    Optional<String> id = readReference(bank, body, field);
    if (id.isPresent() && isClosed(bank, id.get())) {
      body.reject(field, "is closed", "Name another branch, or make that one active again.");
    }
    return id;
  }

  @Override
  protected BranchDetails read(String bank, String id, Fields body) {
    BranchDetails branch = reader(bank, id, body).at(Site.read(id, body)).read();
    if (!branch.active()) {
      objectionToClosing(bank, id)
          .ifPresent(objection -> body.reject("active", objection.message(), objection.fix()));
    }
    return branch;
  }

  /** An undo puts old details back without reading them, and they may be of a closed branch. */
  @Override
  protected void changed(
      Edit edit, String id, @Nullable BranchDetails before, @Nullable BranchDetails after) {
    if (after != null && !after.active()) {
      Optional<Problem> objection = objectionToClosing(edit.bank(), id);
      if (objection.isPresent()) {
        throw new Refusal(ErrorCode.IN_USE, objection.get());
      }
    }
  }

  private Optional<Problem> objectionToClosing(String bank, String id) {
    return duties.stream().flatMap(duty -> duty.objectionToClosing(bank, id).stream()).findFirst();
  }
}
