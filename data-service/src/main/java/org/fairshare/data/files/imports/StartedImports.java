package org.fairshare.data.files.imports;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import org.fairshare.data.files.imports.job.ImportReport;
import org.fairshare.domain.events.RunState;
import org.fairshare.domain.input.Problem;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Ids;
import org.fairshare.kit.http.ProblemDocument;
import org.fairshare.kit.http.Refusal;

/** Keeps the state of started imports where any copy of the service can read it. */
@ApplicationScoped
@Transactional
class StartedImports implements PanacheRepositoryBase<StartedImport, UUID> {
  private static final Duration KEPT_FOR = Duration.ofDays(1);

  /** Writes a report as the routes do. */
  private final ObjectMapper json;

  private final Clock clock;

  StartedImports(ObjectMapper json, Clock clock) {
    this.clock = clock;
    this.json = json;
  }

  void refuseIfTaken(UUID id) {
    if (count("id", id) > 0) {
      throw new Refusal(
          ErrorCode.ALREADY_EXISTS,
          new Problem(
              "id",
              id.toString(),
              "belongs to an import that has been started",
              "Follow that under started-imports, or give a new id."));
    }
  }

  StartedImport.View open(UUID id, String bank, String kind) {
    StartedImport started = new StartedImport();
    started.id = id;
    started.bank = bank;
    started.kind = kind;
    started.state = RunState.RUNNING;
    started.startedAt = clock.instant();
    started.heardAt = started.startedAt;
    persist(started);
    return started.view(clock.instant());
  }

  void succeed(UUID id, ImportReport report) {
    update("state = ?1, report = ?2 where id = ?3", RunState.SUCCEEDED, write(report), id);
  }

  /** What goes wrong after the file is stored, as in clearing up, is no failure of the import. */
  void fail(UUID id, ProblemDocument problem) {
    update(
        "state = ?1, problem = ?2 where id = ?3 and state = ?4",
        RunState.FAILED,
        write(problem),
        id,
        RunState.RUNNING);
  }

  /** Notes that these are still under way, and forgets those that ended long ago. */
  void tend(Set<UUID> underWay) {
    update("heardAt = ?1 where id in ?2", clock.instant(), underWay);
    delete("heardAt < ?1", clock.instant().minus(KEPT_FOR));
  }

  StartedImport.View require(String bank, String id) {
    return Ids.uuid(id)
        .flatMap(this::findByIdOptional)
        .filter(started -> started.bank.equals(bank))
        .orElseThrow(() -> Refusal.noSuch(bank, "started import", id))
        .view(clock.instant());
  }

  private String write(Object answer) {
    try {
      return json.writeValueAsString(answer);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
