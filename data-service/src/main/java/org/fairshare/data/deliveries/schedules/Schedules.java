package org.fairshare.data.deliveries.schedules;

import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.fairshare.data.core.documents.Documents;
import org.fairshare.data.core.queue.Solves;
import org.fairshare.data.core.support.Where;
import org.fairshare.data.deliveries.calendar.SolvedSchedule;
import org.fairshare.data.deliveries.stops.Manifest;
import org.fairshare.data.deliveries.stops.ScheduleInput;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.answer.RoutingJob;

/** Stores and finds schedules. */
@Singleton
public class Schedules extends Solves<Schedule> {
  /** For a request that shows a schedule of 10,000 stops. */
  static final int MEBIBYTES_TO_READ = 48;

  /** For one that holds its problem too, which may have the roads between 2,000 places. */
  static final int MEBIBYTES_TO_MAKE = 160;

  private final Documents documents;

  Schedules(Documents documents) {
    super("schedule");
    this.documents = documents;
  }

  RoutingJob jobOf(Schedule schedule) {
    return documents.read(schedule.bank(), schedule.task().input(), RoutingJob.class);
  }

  Routes routesOf(Schedule schedule) {
    return documents.read(schedule.bank(), schedule.requireResult(), Routes.class);
  }

  Manifest manifestOf(Schedule schedule) {
    return documents.read(schedule.bank(), schedule.manifest(), Manifest.class);
  }

  /** One at a time, since reading the documents takes several times the memory of keeping them. */
  synchronized SolvedSchedule solved(Schedule schedule) {
    Routes routes = routesOf(schedule);
    return new SolvedSchedule(new ScheduleInput(jobOf(schedule), manifestOf(schedule)), routes);
  }

  /** The one that was approved last. */
  Optional<Schedule> approved(String bank, YearMonth month) {
    return Where.bank(bank)
        .and("month = ?", month)
        .and("approvedAt is not null")
        .findIn(this, Sort.descending("approvedAt"))
        .firstResultOptional();
  }

  /** The approved one, else the newest that has routes. */
  Optional<Schedule> standing(String bank, YearMonth month) {
    return approved(bank, month)
        .or(
            () ->
                newestFirst(
                        Where.bank(bank)
                            .and("month = ?", month)
                            .and("alternative is null")
                            .and("task.result is not null"))
                    .firstResultOptional());
  }

  /** Those that have not failed, or been canceled before they had routes. */
  List<Schedule> alternativesTo(Schedule base) {
    return Where.bank(base.bank())
        .and("basedOn = ?", base.id())
        .and("alternative is not null")
        .and("task.finishedAt is null or task.result is not null")
        .findIn(this, Sort.by("alternative"))
        .list();
  }
}
