package org.fairshare.data.deliveries.schedules;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.time.YearMonth;
import java.util.UUID;
import org.fairshare.data.core.queue.SingleSolve;
import org.fairshare.data.core.queue.Task;
import org.fairshare.data.deliveries.calendar.Alternative;
import org.fairshare.data.deliveries.stops.Manifest;
import org.fairshare.domain.plan.Progress;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A request for a month's delivery calendar. Its task has the routing problem and the routes, and
 * shares its id.
 */
@Entity
public class Schedule extends SingleSolve {

  private YearMonth month;

  /** The hash of its {@link Manifest}. */
  private String manifest;

  private String fingerprint;
  private @Nullable UUID basedOn;

  @Enumerated(EnumType.STRING)
  private @Nullable Alternative alternative;

  private @Nullable String description;

  private @Nullable String approvedBy;
  private @Nullable Instant approvedAt;

  protected Schedule() {}

  Schedule(
      Task task, YearMonth month, String manifest, String fingerprint, @Nullable UUID basedOn) {
    super(task);
    this.month = month;
    this.manifest = manifest;
    this.fingerprint = fingerprint;
    this.basedOn = basedOn;
  }

  YearMonth month() {
    return month;
  }

  String manifest() {
    return manifest;
  }

  String fingerprint() {
    return fingerprint;
  }

  @Nullable Alternative alternative() {
    return alternative;
  }

  boolean wasApproved() {
    return approvedAt != null;
  }

  void markAs(Alternative kind, String words) {
    alternative = kind;
    description = words;
  }

  /** The hash of its routes. */
  String requireResult() {
    return task().requireResult("schedule", "routes");
  }

  void requireTheRealFleet() {
    if (alternative != null && alternative != Alternative.FRESH) {
      throw new Refusal(
          ErrorCode.NO_PLAN,
          "This schedule tries out another fleet. Change the trucks, and ask for a new one.");
    }
  }

  /** A fresh alternative that is approved is the month's calendar like any other. */
  void approve(String author, Instant now) {
    requireResult();
    requireTheRealFleet();
    approvedBy = author;
    approvedAt = now;
  }

  ScheduleView view(@Nullable Boolean stale) {
    Progress progress = task().progress();
    return new ScheduleView(
        id(),
        task().state(),
        month,
        basedOn,
        alternative,
        description,
        task().limits().timeLimitSeconds(),
        task().attempts(),
        task().solver(),
        progress == null ? null : progress.bestTotal(),
        task().reason(),
        stale,
        task().createdBy(),
        task().createdAt(),
        task().startedAt(),
        task().finishedAt(),
        approvedBy,
        approvedAt);
  }
}
