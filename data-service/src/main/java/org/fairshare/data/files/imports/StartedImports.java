package org.fairshare.data.files.imports;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import org.fairshare.data.core.support.Sql;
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

  private static final ProblemDocument LOST =
      ProblemDocument.of(
          ErrorCode.UNAVAILABLE,
          "The service stopped or lost its database during this import, and nothing was stored:"
              + " send it again.");

  /** A row that is locked is being committed as a success. */
  private static final String FAIL_IF_ABANDONED =
      """
      update started_import set state = 'FAILED', problem = ?2 where id in (
        select id from started_import where id = ?1 and state = 'RUNNING' and %s
        for no key update skip locked)
      """
          .formatted(ImportHeartbeat.HAS_STOPPED);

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
    persist(started);
    return started.view();
  }

  /** Refuses if the import has been given up, since its caller may have been told so. */
  void succeed(UUID id, ImportReport report) {
    String change = "state = ?1, report = ?2 where id = ?3 and state = ?4";
    if (update(change, RunState.SUCCEEDED, write(report), id, RunState.RUNNING) == 0) {
      throw new Refusal(ErrorCode.UNAVAILABLE, LOST.detail());
    }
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

  void forgetTheOld() {
    Sql.run(
        "delete from started_import where heard_at < now() - make_interval(days => ?1)",
        (int) KEPT_FOR.toDays());
  }

  StartedImport.View require(String bank, String id) {
    Ids.uuid(id).ifPresent(uuid -> Sql.run(FAIL_IF_ABANDONED, uuid, write(LOST)));
    return Ids.uuid(id)
        .flatMap(this::findByIdOptional)
        .filter(started -> started.bank.equals(bank))
        .orElseThrow(() -> Refusal.noSuch(bank, "started import", id))
        .view();
  }

  private String write(Object answer) {
    try {
      return json.writeValueAsString(answer);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
