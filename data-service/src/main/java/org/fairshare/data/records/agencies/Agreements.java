package org.fairshare.data.records.agencies;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.programs.KnownCode;

/** Tells which agencies are in a program. */
public final class Agreements {
  private Agreements() {}

  /**
   * An agreement for TEFAP holds for a program that the ledger calls USDA, unless some agency names
   * that.
   */
  public static Set<String> membersOf(String program, List<Stored<AgencyDetails>> agencies) {
    Set<String> named = listing(program::equals, agencies);
    Optional<KnownCode> code = KnownCode.of(program);
    return named.isEmpty() && code.isPresent()
        ? listing(other -> KnownCode.of(other).equals(code), agencies)
        : named;
  }

  private static Set<String> listing(
      Predicate<String> program, List<Stored<AgencyDetails>> agencies) {
    return agencies.stream()
        .filter(
            agency ->
                Stream.ofNullable(agency.details().programs())
                    .flatMap(List::stream)
                    .anyMatch(program))
        .map(Stored::id)
        .collect(Collectors.toSet());
  }
}
