package org.fairshare.data.records.fleet;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.domain.hours.Hours;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/donor-pickups")
@Tag(name = "Donors")
@Transactional
public class DonorRoundResource {
  /**
   * A donor's regular pickup.
   *
   * @param id null for one that only the ledger knows, at which no truck calls
   * @param missing what it needs before a truck can call
   */
  public record DonorPickup(
      @Nullable String id,
      String name,
      String days,
      long pounds,
      boolean cold,
      List<String> missing) {}

  private final FoodBanks banks;
  private final DonorRounds rounds;

  DonorRoundResource(FoodBanks banks, DonorRounds rounds) {
    this.banks = banks;
    this.rounds = rounds;
  }

  @GET
  @Operation(
      summary =
          "List the donors' pickups as calendars take them, and then the ledger's other regular"
              + " donors")
  public List<DonorPickup> pickups(@RestPath String bank) {
    String id = banks.require(bank).id();
    return Stream.concat(
            rounds.of(id).stream()
                .map(
                    round ->
                        new DonorPickup(
                            round.venue().id(),
                            round.venue().name(),
                            Hours.read(round.hours()).inWords(),
                            round.pounds(),
                            round.cold(),
                            round.missing())),
            rounds.notOnRecord(id).stream()
                .map(
                    pattern ->
                        new DonorPickup(
                            null,
                            pattern.name(),
                            DonorRound.daysOf(pattern),
                            pattern.pounds(),
                            pattern.cold(),
                            List.of("a record"))))
        .toList();
  }
}
