package org.fairshare.data.planning.studies;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairshare.data.core.documents.Documents;
import org.fairshare.data.core.outbox.Announcement;
import org.fairshare.data.core.outbox.Outbox;
import org.fairshare.data.core.queue.Solves;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.core.queue.Tasks;
import org.fairshare.data.core.support.Where;
import org.fairshare.data.planning.runs.QueueLimits;
import org.fairshare.data.planning.runs.Run;
import org.fairshare.data.planning.runs.RunInput;
import org.fairshare.data.planning.runs.RunLifecycle;
import org.fairshare.data.planning.runs.Runs;
import org.fairshare.domain.Json;
import org.fairshare.domain.events.StudyKind;
import org.fairshare.domain.events.StudyPoint;
import org.fairshare.domain.scenario.Scenario;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;

/** Starts, finds and cancels studies. */
@Singleton
public class Studies extends Solves<Study> {
  /** Each point stores a scenario of its own. */
  private static final long MOST_BYTES = 128 << 20;

  private final Runs runs;
  private final RunLifecycle lifecycle;
  private final Tasks tasks;

  private final QueueLimits limits;
  private final Documents documents;
  private final Outbox outbox;
  private final Clock clock;

  Studies(
      Runs runs,
      RunLifecycle lifecycle,
      Tasks tasks,
      QueueLimits limits,
      Documents documents,
      Outbox outbox,
      Clock clock) {
    super("study");
    this.clock = clock;
    this.runs = runs;
    this.lifecycle = lifecycle;
    this.tasks = tasks;

    this.limits = limits;
    this.documents = documents;
    this.outbox = outbox;
  }

  /** What the report service is told of a study. Its points are runs, with facts of their own. */
  public Announcement factOf(Study study) {
    return new Announcement(
        study.planned(documents.read(study.bank(), study.scenario(), Scenario.class)),
        Map.of("scenario", documents.referenceTo(study.bank(), study.scenario())));
  }

  Study start(
      String bank, StudyKind kind, RunInput base, List<StudyDesign.Variant> points, String author) {
    limits.requireRoomForPoints(bank, points.size());
    String frozen = Json.write(base.scenario());

    long mostPoints = MOST_BYTES / frozen.length();
    if (points.size() > mostPoints) {
      throw new Refusal(
          ErrorCode.TOO_LARGE,
          "The study has %s points, and one of a scenario this large may have %s. List fewer values."
              .formatted(points.size(), mostPoints));
    }
    Study study =
        new Study(bank, kind, base.period(), documents.keep(bank, frozen), author, clock.instant());
    persistAndFlush(study);
    // Two points can come to the same scenario, and then share a run.
    Map<Scenario, Run> byScenario = new HashMap<>();
    List<StudyPoint> planned = new ArrayList<>();
    for (StudyDesign.Variant point : points) {
      Run run =
          byScenario.computeIfAbsent(
              point.scenario(),
              scenario ->
                  reuseOrQueue(
                      bank,
                      study,
                      new RunInput(scenario, base.roster(), base.limits(), base.period(), true),
                      author));
      planned.add(
          new StudyPoint(
              run.id(),
              point.scenario().parameters(),
              run.state().isFinal(),
              point.extraCapacity(),
              point.draw()));
    }
    study.setPoints(planned);
    outbox.add(factOf(study));
    return study;
  }

  @Override
  public PanacheQuery<Study> newestFirst(Where where) {
    return where.findIn(this, Sort.descending("createdAt", "id"));
  }

  /** Marks a study that still has work as canceled, and gives that work. */
  List<Task> lockTasksToCancel(Study study) {
    List<Task> unfinished = runs.lockUnfinishedOf(study.id());
    if (!unfinished.isEmpty()) {
      study.markCancelled();
    }
    return unfinished;
  }

  StudyView view(Study study) {
    return study.view(tasks.statesOf(study.runIds()));
  }

  private Run reuseOrQueue(String bank, Study study, RunInput input, String author) {
    return runs.solvedAsWellAs(bank, input)
        .orElseGet(() -> lifecycle.enqueuePoint(bank, input, author, study.id()));
  }
}
