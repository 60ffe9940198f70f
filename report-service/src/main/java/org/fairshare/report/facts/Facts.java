package org.fairshare.report.facts;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.fairshare.domain.events.Fact;

/** What the data service has said: the newest fact on each subject. */
public interface Facts {
  /** The facts of this type on these subjects, as far as they are known. */
  <F extends Fact> List<F> on(String bank, Class<F> type, Collection<?> subjects);

  <F extends Fact> List<F> all(String bank, Class<F> type);

  default <F extends Fact> Optional<F> one(String bank, Class<F> type, Object subject) {
    return on(bank, type, List.of(subject)).stream().findFirst();
  }
}
