package org.fairshare.data.deliveries.schedules;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.data.core.documents.Documents;
import org.fairshare.data.core.queue.Tasks;
import org.fairshare.data.core.support.Where;
import org.fairshare.data.deliveries.calendar.SolvedSchedule;
import org.fairshare.data.deliveries.stops.Manifest;
import org.fairshare.data.deliveries.stops.ScheduleInput;
import org.fairshare.domain.routing.answer.Routes;
import org.fairshare.domain.routing.answer.RoutingJob;
import org.fairshare.kit.http.Ids;
import org.fairshare.kit.http.Refusal;

/** Stores and finds schedules. */
@ApplicationScoped
public class Schedules implements PanacheRepositoryBase<Schedule, UUID> {
  private final Tasks tasks;
  private final Documents documents;

  Schedules(Tasks tasks, Documents documents) {
    this.tasks = tasks;
    this.documents = documents;
  }

  RoutingJob jobOf(Schedule schedule) {
    return documents.read(schedule.bank(), schedule.task().input(), RoutingJob.class);
  }

  Routes routesOf(Schedule schedule) {
    return documents.read(schedule.bank(), schedule.requireResult(), Routes.class);
  }

  SolvedSchedule solved(Schedule schedule) {
    Routes routes = routesOf(schedule);
    return new SolvedSchedule(
        new ScheduleInput(
            jobOf(schedule), documents.read(schedule.bank(), schedule.manifest(), Manifest.class)),
        routes);
  }

  /** The one that was approved last. */
  Optional<Schedule> approved(String bank, YearMonth month) {
    return Where.bank(bank)
        .and("month = ?", month)
        .and("approvedAt is not null")
        .findIn(this, Sort.descending("approvedAt"))
        .firstResultOptional();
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

  long unfinished(String bank) {
    return count("bank = ?1 and task.finishedAt is null", bank);
  }

  PanacheQuery<Schedule> newestFirst(Where where) {
    return where.findIn(this, Sort.descending("task.createdAt", "id"));
  }

  Schedule require(String bank, String id) {
    return Ids.uuid(id)
        .flatMap(uuid -> findByIdOptional(uuid))
        .filter(schedule -> schedule.bank().equals(bank))
        .orElseThrow(() -> Refusal.noSuch(bank, "schedule", id));
  }

  /** The lock on its task guards a schedule too. */
  Schedule lock(String bank, String id) {
    Ids.uuid(id).ifPresent(uuid -> Ids.name(bank).ifPresent(name -> tasks.lock(name, uuid)));
    return require(bank, id);
  }
}
