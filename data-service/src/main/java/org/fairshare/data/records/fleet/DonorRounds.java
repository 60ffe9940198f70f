package org.fairshare.data.records.fleet;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.atlas.PlaceNames;
import org.fairshare.data.core.support.Sql;
import org.fairshare.data.records.editing.Stored;
import org.fairshare.data.records.places.Branches;
import org.fairshare.data.records.places.Sources;
import org.fairshare.domain.scenario.Site;

/** Puts the donors' records together with what the ledger shows of them. */
@Singleton
public class DonorRounds {
  /**
   * The weeks end with the last donation that has come, since a ledger is often brought in late.
   */
  private static final String GIFTS =
      """
      select donor, date, sum(pounds), bool_or(food_type in ('FROZEN', 'REFRIGERATED')), max(source)
      from entry
      where bank = ?1 and kind = 'donation' and status = 'RECEIVED' and donor is not null
        and not exists (select from program where (program.bank, program.id, program.kind) = (?1, entry.program, 'DIRECT'))
        and date > (select max(date) from entry where bank = ?1 and kind = 'donation' and status = 'RECEIVED') - cast(?2 as integer)
      group by donor, date
      """;

  private final Donors donors;
  private final Sources sources;
  private final Branches branches;

  DonorRounds(Donors donors, Sources sources, Branches branches) {
    this.donors = donors;
    this.sources = sources;
    this.branches = branches;
  }

  /** A donor whose branch has closed still has food to give, so any branch may collect it. */
  public List<DonorRound> of(String bank) {
    List<Stored<DonorDetails>> onRecord =
        donors.all(bank).stream().filter(donor -> donor.details().active()).toList();
    Map<String, DonorPattern> patterns = onRecord.isEmpty() ? Map.of() : patterns(bank);
    Map<String, Site> places = sources.sites(bank).stream().collect(toMap(Site::id, site -> site));
    Set<String> open = branches.active(bank).stream().map(Stored::id).collect(toSet());
    return onRecord.stream()
        .map(
            donor ->
                DonorRound.of(
                    donor.id(),
                    donor.details(),
                    keysOf(donor).flatMap(key -> Stream.ofNullable(patterns.get(key))).findFirst(),
                    places))
        .map(
            round ->
                round.branch() == null || open.contains(round.branch())
                    ? round
                    : round.fromAnyBranch())
        .toList();
  }

  /** The ledger's donors that give on regular days, and are not on record. */
  List<DonorPattern> notOnRecord(String bank) {
    Map<String, DonorPattern> patterns = patterns(bank);
    donors.all(bank).stream().flatMap(DonorRounds::keysOf).forEach(patterns::remove);
    return patterns.values().stream().filter(pattern -> !pattern.days().isEmpty()).toList();
  }

  private static Stream<String> keysOf(Stored<DonorDetails> donor) {
    return Stream.of(donor.details().name(), donor.id()).map(PlaceNames::key);
  }

  private Map<String, DonorPattern> patterns(String bank) {
    return DonorPattern.allIn(
        Sql.list(DonorPattern.Gift.class, GIFTS, bank, 7 * DonorPattern.WEEKS));
  }
}
