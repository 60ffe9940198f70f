package org.fairshare.data.core.banks;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.PessimisticLockException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fairshare.data.core.support.Sql;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Ids;
import org.fairshare.kit.http.Refusal;

/** Finds food banks. Each method refuses an unknown id with a 404. */
@ApplicationScoped
public class FoodBanks implements PanacheRepositoryBase<FoodBank, String> {

  // The kinds of advisory lock, which a food bank's id completes.
  private static final int REVIEWING = 1;
  private static final int IMPORTING = 2;

  /** Without a limit, the writers behind one long transaction could take up every connection. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final Clock clock;

  FoodBanks(Clock clock) {
    this.clock = clock;
  }

  public FoodBank require(String id) {
    return require(id, LockModeType.NONE);
  }

  /** Makes other writers of this food bank wait until the transaction ends. */
  public FoodBank lock(String id) {
    return lock(id, PATIENCE);
  }

  public FoodBank lock(String id, Duration patience) {
    return waitFor(patience, () -> require(id, LockModeType.PESSIMISTIC_WRITE));
  }

  /**
   * Makes this food bank's other imports and undos wait until the transaction ends, but no other
   * writer. Take it before {@link #lock}.
   */
  public void lockForImport(String id) {
    String known = require(id).id();
    Sql.forgetEntities();
    waitFor(
        PATIENCE,
        () ->
            Sql.count(
                "select count(*) from pg_advisory_xact_lock(?1, hashtext(?2))", IMPORTING, known));
  }

  public List<String> dueForReview(Instant now) {
    return Sql.select(
        String.class, "select id from FoodBank where reviewAt <= ?1 order by reviewAt", now);
  }

  /**
   * Keeps other copies from reviewing it until the transaction ends, and holds up no writer. False
   * if one of them is at it.
   */
  public boolean claimForReview(String id) {
    return Sql.exists("select where pg_try_advisory_xact_lock(?1, hashtext(?2))", REVIEWING, id);
  }

  /** Locks the food bank if it is still due, and nobody is changing it. */
  public Optional<FoodBank> lockIfDue(String id, Instant now) {
    return Sql.find(
        FoodBank.class,
        "select * from food_bank where id = ?1 and review_at <= ?2 for no key update skip"
            + " locked",
        id,
        now);
  }

  /** Asks for a review, unless the food bank is being changed, which asks for one itself. */
  public void reviewSoon(String id) {
    Sql.run(
        """
        update food_bank set review_at = ?2 where id in
          (select id from food_bank where id = ?1 and changing_since is null for no key update skip locked)
        """,
        id,
        clock.instant());
  }

  /** Lets a transaction that has not read yet see one moment, without holding up writers. */
  public FoodBank snapshot(String id) {
    Sql.run("set transaction isolation level repeatable read");
    return require(id);
  }

  /** False if the id is taken. */
  boolean create(String id, String name) {
    return Sql.run(
            "insert into food_bank (id, name, revision, created_at, review_at) values (?1, ?2,"
                + " 0, ?3, ?3) on conflict do nothing",
            id,
            name,
            clock.instant())
        == 1;
  }

  private static <T> T waitFor(Duration patience, Supplier<T> lock) {
    Sql.run("set local lock_timeout = " + patience.toMillis());
    try {
      return lock.get();
    } catch (LockTimeoutException | PessimisticLockException e) {
      throw new Refusal(
          ErrorCode.UNAVAILABLE,
          "The food bank is busy with an import or another long change. Try again in a minute.");
    }
  }

  private FoodBank require(String id, LockModeType lock) {
    return Ids.name(id)
        .flatMap(name -> findByIdOptional(name, lock))
        .orElseThrow(
            () ->
                new Refusal(
                    ErrorCode.NOT_FOUND,
                    "There is no food bank \"" + id + "\". GET /api/banks lists them."));
  }
}
