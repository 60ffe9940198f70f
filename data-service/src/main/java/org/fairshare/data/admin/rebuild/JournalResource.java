package org.fairshare.data.admin.rebuild;

import static org.fairshare.domain.events.DocumentRef.TOKEN_HEADER;

import jakarta.annotation.security.PermitAll;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fairshare.data.core.outbox.Journal;
import org.fairshare.data.core.support.Sql;
import org.fairshare.domain.events.JournalPages;
import org.fairshare.domain.events.JournalPosition;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Ids;
import org.fairshare.kit.http.Refusal;
import org.fairshare.kit.turns.TakesMemory;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * For the report service. It asks where the journal ends with a viewer's token, and for the rest
 * with the journal's own. The gateway does not lead here.
 */
@Path("/internal/banks/{bank}/journal")
@Transactional
public class JournalResource {
  private final Journal journal;
  private final Snapshots snapshots;

  JournalResource(Journal journal, Snapshots snapshots) {
    this.journal = journal;
    this.snapshots = snapshots;
  }

  @GET
  @Operation(hidden = true)
  public JournalPosition end(@RestPath String bank) {
    return Ids.name(bank).flatMap(journal::end).orElseThrow(JournalResource::noSuch);
  }

  @GET
  @Path("/entries/{number}/{stamp}")
  @PermitAll
  @Operation(hidden = true)
  public JournalPages.Entries entriesAfter(
      @RestPath String bank,
      @RestPath long number,
      @RestPath UUID stamp,
      @RestHeader(TOKEN_HEADER) @Nullable String token) {
    return journal.after(open(bank, token), number, stamp);
  }

  @GET
  @Path("/records")
  @PermitAll
  @Operation(hidden = true)
  public JournalPages.Records records(
      @RestPath String bank, @RestHeader(TOKEN_HEADER) @Nullable String token) {
    return new JournalPages.Records(openAtOneMoment(bank, token), snapshots.ofRecords(bank));
  }

  @GET
  @Path("/solves/{after}")
  @TakesMemory(mebibytes = 48)
  @PermitAll
  @Operation(hidden = true)
  public JournalPages.Solves solves(
      @RestPath String bank,
      @RestPath UUID after,
      @RestHeader(TOKEN_HEADER) @Nullable String token) {
    return snapshots.ofSolves(openAtOneMoment(bank, token).bank(), after);
  }

  private JournalPosition openAtOneMoment(String bank, @Nullable String token) {
    Sql.run("set transaction isolation level repeatable read");
    return open(bank, token);
  }

  private JournalPosition open(String bank, @Nullable String token) {
    return Optional.ofNullable(token)
        .flatMap(given -> Ids.name(bank).flatMap(name -> journal.end(name, given)))
        .orElseThrow(JournalResource::noSuch);
  }

  private static Refusal noSuch() {
    return new Refusal(ErrorCode.NOT_FOUND, "No journal has this food bank and token.");
  }
}
