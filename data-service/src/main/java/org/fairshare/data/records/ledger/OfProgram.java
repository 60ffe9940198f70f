package org.fairshare.data.records.ledger;

import java.util.stream.Stream;
import org.fairshare.domain.programs.Pool;
import org.jspecify.annotations.Nullable;

/** A sum of the entries of one program, or of those that name none. */
public record OfProgram<T>(@Nullable String program, T sum) {
  public static <T> Stream<T> in(Pool pool, Stream<OfProgram<T>> sums) {
    return sums.filter(each -> pool.holds(each.program)).map(OfProgram::sum);
  }
}
