package org.fairshare.data.core.queue;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import java.util.Optional;
import java.util.UUID;
import org.fairshare.data.core.support.Where;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Ids;
import org.fairshare.kit.http.Refusal;

/** Stores and finds the solves of one kind. */
public abstract class Solves<E extends Solve> implements PanacheRepositoryBase<E, UUID> {
  private final String noun;

  /** The noun names one of them to a caller. */
  protected Solves(String noun) {
    this.noun = noun;
  }

  public E require(String bank, String id) {
    return lookUp(bank, id).orElseThrow(() -> Refusal.noSuch(bank, noun, id));
  }

  public Optional<E> lookUp(String bank, String id) {
    return Ids.uuid(id)
        .flatMap(uuid -> findByIdOptional(uuid))
        .filter(solve -> solve.bank().equals(bank));
  }

  public PanacheQuery<E> newestFirst(Where where) {
    return where.findIn(this, Sort.descending("task.createdAt", "id"));
  }

  /** Refuses if the food bank has as many of these unfinished as it may. */
  public void requireRoom(Where these, int most, String plural) {
    if (these.and("task.finishedAt is null").findIn(this, Sort.empty()).count() >= most) {
      throw new Refusal(
          ErrorCode.QUEUE_FULL,
          "The food bank has %s unfinished %s, which is its limit. Wait for some, or cancel them."
              .formatted(most, plural));
    }
  }
}
