package org.fairshare.data.core.queue;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fairshare.data.core.banks.FoodBank;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.data.core.support.RequestKey;
import org.fairshare.data.core.support.Where;
import org.fairshare.domain.input.Fields;
import org.fairshare.kit.http.Ids;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * The routes that every kind of solve has. A subclass gives the path, the request and the list.
 *
 * @param <V> a solve as callers see it
 */
@Transactional
public abstract class SolveResource<E extends Solve, V> {
  protected static final String SAME_KEY = "The same key and body again give the same answer";

  // Fields, so that no subclass has to pass them on.
  @Inject FoodBanks banks;
  @Inject Tasks tasks;
  @Inject TaskLifecycle queue;
  @Inject SecurityIdentity caller;

  private final Solves<E> solves;

  protected SolveResource(Solves<E> solves) {
    this.solves = solves;
  }

  protected abstract V view(E solve);

  @GET
  @Path("/{id}")
  @Operation(summary = "Read its state")
  public V read(@RestPath String bank, @RestPath String id) {
    return viewInFull(require(bank, id));
  }

  @POST
  @Path("/{id}/cancel")
  @ResponseStatus(202)
  @Operation(
      summary = "Cancel it",
      description =
          "A running solve stops and keeps its best result. One that has ended stays as it is.")
  public V cancel(@RestPath String bank, @RestPath String id) {
    E solve = lock(bank, id);
    lockTasksToCancel(solve).forEach(task -> queue.cancel(task, null));
    return view(solve);
  }

  /** With what would take too long to work out for a whole list. */
  protected V viewInFull(E solve) {
    return view(solve);
  }

  protected List<Task> lockTasksToCancel(E solve) {
    return tasks.lock(solve.bank(), solve.id()).stream().toList();
  }

  /** Makes a solve while the food bank is locked, unless this key has made one before. */
  protected V submit(String bank, @Nullable String key, Fields body, Function<FoodBank, E> make) {
    FoodBank locked = banks.lock(bank);
    Optional<RequestKey> request = RequestKey.of(key, body);
    E solve =
        request.flatMap(given -> given.earlierIn(solves, bank)).orElseGet(() -> make.apply(locked));
    request.ifPresent(solve::rememberRequest);
    return view(solve);
  }

  protected Where inBank(String bank) {
    return Where.bank(banks.require(bank).id());
  }

  protected Page<V> page(Where where, Paging paging) {
    return paging.of(solves.newestFirst(where), this::view);
  }

  protected E require(String bank, String id) {
    return solves.require(bank, id);
  }

  /**
   * The lock on its task guards a solve too. It is taken first, so that the solve is read as it
   * then is.
   */
  protected E lock(String bank, String id) {
    Ids.uuid(id).ifPresent(uuid -> Ids.name(bank).ifPresent(name -> tasks.lock(name, uuid)));
    return require(bank, id);
  }

  protected E lockWithItsBank(String bank, String id) {
    return lock(banks.lock(bank).id(), id);
  }

  protected String author() {
    return caller.getPrincipal().getName();
  }
}
