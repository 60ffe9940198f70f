package org.fairshare.data.deliveries.schedules;

import static java.util.stream.Collectors.toSet;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.fairshare.data.core.documents.Documents;
import org.fairshare.data.core.queue.Priority;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.core.queue.TaskLifecycle;
import org.fairshare.data.core.support.Where;
import org.fairshare.data.deliveries.calendar.Alternative;
import org.fairshare.data.deliveries.calendar.Rearrangement;
import org.fairshare.data.deliveries.calendar.SolvedSchedule;
import org.fairshare.data.deliveries.stops.DeliveryRecords;
import org.fairshare.data.deliveries.stops.Manifest;
import org.fairshare.data.deliveries.stops.PastDays;
import org.fairshare.data.deliveries.stops.Placement;
import org.fairshare.data.deliveries.stops.PlannedFood;
import org.fairshare.data.deliveries.stops.ScheduleAssembly;
import org.fairshare.data.deliveries.stops.ScheduleInput;
import org.fairshare.data.deliveries.stops.StandingDays;
import org.fairshare.data.records.roads.RoadTables;
import org.fairshare.domain.Json;
import org.fairshare.domain.deliveries.DeliveryCalendar;
import org.fairshare.domain.deliveries.TruckDay;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.Problem;
import org.fairshare.domain.input.Range;
import org.fairshare.domain.plan.SolveLimits;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jspecify.annotations.Nullable;

/** Makes schedules and queues them. The caller holds the food bank locked. */
@Singleton
class ScheduleLifecycle {
  private static final int MOST_UNFINISHED = 20;
  private static final int MOST_MISSED = 500;
  private static final double USUAL_SECONDS = 20;
  private static final Range SECONDS = new Range("seconds", 0.001, 3_600);

  private final Schedules schedules;
  private final ScheduleBasis basis;
  private final Calendars calendars;
  private final RoadTables roads;
  private final TaskLifecycle queue;
  private final Documents documents;
  private final SecurityIdentity caller;
  private final Clock clock;

  ScheduleLifecycle(
      Schedules schedules,
      ScheduleBasis basis,
      Calendars calendars,
      RoadTables roads,
      TaskLifecycle queue,
      Documents documents,
      SecurityIdentity caller,
      Clock clock) {
    this.clock = clock;
    this.schedules = schedules;
    this.basis = basis;
    this.calendars = calendars;
    this.roads = roads;
    this.queue = queue;
    this.documents = documents;
    this.caller = caller;
  }

  Schedule enqueue(String bank, Fields body) {
    SolveLimits limits =
        new SolveLimits(0, body.number("timeLimitSeconds", SECONDS, USUAL_SECONDS));
    return body.has("basedOn")
        ? enqueueRearranged(bank, body, limits)
        : enqueueFromRecords(bank, body, limits);
  }

  /** It goes on from the month's approved calendar, else from last month's. */
  private Schedule enqueueFromRecords(String bank, Fields body, SolveLimits limits) {
    YearMonth month = body.text("month", Format.MONTH);
    LocalDate from = readFrom(body, month, basis.firstOpenDay(bank, month));
    boolean fresh = body.flag("fresh", false);
    List<PastDays.MissedRoute> missed =
        body.optionalObjects("missed", MOST_MISSED).stream()
            .map(
                route ->
                    new PastDays.MissedRoute(
                        route.text("truck", Format.ID), route.text("day", Format.DATE)))
            .toList();
    body.finish();

    List<PlannedFood> plans = basis.plans(bank, month);
    DeliveryRecords records = basis.records(bank, month);
    Optional<Schedule> approved =
        schedules.approved(bank, month).or(() -> schedules.approved(bank, month.minusMonths(1)));
    PastDays past = basis.withNoCalendar(bank, from, plans);
    StandingDays standingDays = StandingDays.NONE;
    List<TruckDay> driven = List.of();
    if (approved.isPresent()) {
      SolvedSchedule solved = schedules.solved(approved.get());
      DeliveryCalendar earlier = calendars.of(approved.get(), solved);
      Manifest its = solved.input().manifest();
      if (its.month().equals(month)) {
        past = PastDays.before(from, earlier, its, missed);
        standingDays = StandingDays.ofThisMonth(earlier, its.pinned());
        driven = earlier.routes();
      } else {
        standingDays = StandingDays.ofLastMonth(earlier, month);
      }
    }
    requireAmong(driven, missed, from);
    ScheduleInput input =
        new ScheduleAssembly(records, plans, past)
            .assemble(
                fresh ? StandingDays.NONE : standingDays,
                standingDays.placements(),
                places -> roads.covering(bank, places));
    return submit(
        bank,
        input,
        limits,
        Priority.ofRequest(limits),
        basis.fingerprint(bank, records),
        approved.map(Schedule::id).orElse(null));
  }

  private static void requireAmong(
      List<TruckDay> approved, List<PastDays.MissedRoute> missed, LocalDate from) {
    for (PastDays.MissedRoute route : missed) {
      if (!route.day().isBefore(from)
          || approved.stream()
              .noneMatch(
                  known ->
                      known.truck().equals(route.truck()) && known.day().equals(route.day()))) {
        throw new InvalidInputException(
            new Problem(
                "missed",
                route.truck() + " on " + route.day(),
                "is no route of the approved calendar before " + from,
                "Check the truck and the day. For a day to come, mark the truck as out of"
                    + " service."));
      }
    }
  }

  private Schedule enqueueRearranged(String bank, Fields body, SolveLimits limits) {
    Schedule base = schedules.require(bank, body.text("basedOn", Format.TEXT));
    if (body.optionalText("month", Format.MONTH)
        .filter(month -> !month.equals(base.month()))
        .isPresent()) {
      body.reject("month", "is not the month of basedOn", "Leave it out.");
    }
    boolean keepTheRest = body.flag("keepTheRest", false);
    return submit(
        bank,
        rearrange(base, body).toSolve(keepTheRest),
        limits,
        Priority.ofRequest(limits),
        base.fingerprint(),
        base.id());
  }

  Rearrangement rearrange(Schedule base, Fields body) {
    base.requireTheRealFleet();
    SolvedSchedule solved = schedules.solved(base);
    Manifest manifest = solved.input().manifest();
    LocalDate from = readFrom(body, base.month(), firstOpenDay(base, manifest));
    List<Placement> earlier =
        base.wasApproved() || manifest.earlier().isEmpty()
            ? solved.placements()
            : manifest.earlier();
    return Rearrangement.of(solved, earlier, body.isWrong("from") ? manifest.from() : from, body);
  }

  /** Once a month has an approved calendar, its days that have passed stay. */
  private LocalDate firstOpenDay(Schedule schedule, Manifest manifest) {
    return schedules.approved(schedule.bank(), schedule.month()).isPresent()
        ? basis.firstOpenDay(schedule.bank(), schedule.month())
        : manifest.from();
  }

  /**
   * It refuses a draft that would rewrite days which have passed since it was made, or food would
   * go twice or never.
   */
  void approve(Schedule schedule) {
    SolvedSchedule draft = schedules.solved(schedule);
    LocalDate from = draft.input().manifest().from();
    LocalDate today = firstOpenDay(schedule, draft.input().manifest());
    Function<SolvedSchedule, Set<Placement>> passed =
        solved ->
            solved.placements().stream()
                .filter(
                    placement -> !placement.day().isBefore(from) && placement.day().isBefore(today))
                .collect(toSet());
    if (from.isBefore(today)
        && !passed
            .apply(draft)
            .equals(
                passed.apply(
                    schedules.solved(
                        schedules.approved(schedule.bank(), schedule.month()).orElseThrow())))) {
      throw new Refusal(
          ErrorCode.STALE_VERSION,
          "This schedule differs from the approved calendar on days that have passed. Schedule the"
              + " month again.");
    }
    schedule.approve(caller.getPrincipal().getName(), clock.instant());
  }

  /** Queues those that the schedule lacks. They wait behind every other solve. */
  void enqueueAlternatives(Schedule base) {
    base.requireTheRealFleet();
    SolvedSchedule whole = schedules.solved(base);
    SolvedSchedule solved = whole.withPastBefore(firstOpenDay(base, whole.input().manifest()));
    Set<Alternative> missing = EnumSet.allOf(Alternative.class);
    schedules.alternativesTo(base).forEach(known -> missing.remove(known.alternative()));
    for (Alternative alternative : missing) {
      alternative
          .of(solved)
          .ifPresent(
              trial ->
                  submit(
                          base.bank(),
                          trial.input(),
                          base.task().limits(),
                          Priority.BACKGROUND,
                          base.fingerprint(),
                          base.id())
                      .markAs(alternative, trial.description()));
    }
  }

  private static LocalDate readFrom(Fields body, YearMonth month, LocalDate otherwise) {
    LocalDate from = body.optionalText("from", Format.DATE).orElse(otherwise);
    if (!YearMonth.from(from).equals(month) && !body.isWrong("month")) {
      body.reject("from", "is not in " + month, "Give a day of that month, or leave it out.");
    }
    return from;
  }

  private Schedule submit(
      String bank,
      ScheduleInput input,
      SolveLimits limits,
      Priority priority,
      String fingerprint,
      @Nullable UUID basedOn) {
    schedules.requireRoom(Where.bank(bank), MOST_UNFINISHED, "schedules");
    Task task =
        queue.submit(
            bank, SolveKind.ROUTES, input.job(), limits, priority, caller.getPrincipal().getName());
    Schedule schedule =
        new Schedule(
            task,
            input.manifest().month(),
            documents.keep(bank, Json.write(input.manifest())),
            fingerprint,
            basedOn);
    schedules.persistAndFlush(schedule);
    return schedule;
  }
}
