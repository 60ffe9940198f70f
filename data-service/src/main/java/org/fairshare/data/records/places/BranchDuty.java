package org.fairshare.data.records.places;

import java.util.Optional;
import org.fairshare.domain.input.Problem;

/** Something that needs a branch to stay open. */
public interface BranchDuty {
  /** Why the branch cannot be closed; empty if it can. */
  Optional<Problem> objectionToClosing(String bank, String branchId);
}
