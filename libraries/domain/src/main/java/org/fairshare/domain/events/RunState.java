package org.fairshare.domain.events;

import java.util.List;
import org.fairshare.domain.input.Format;

/** The life of a run. An infeasible scenario succeeds, with that plan status. */
public enum RunState {
  QUEUED,
  RUNNING,
  SUCCEEDED,
  FAILED,
  CANCELLED;

  public static final Format<RunState> FORMAT = Format.oneOf(List.of(values()));

  public boolean isFinal() {
    return this != QUEUED && this != RUNNING;
  }
}
