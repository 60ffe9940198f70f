package org.fairshare.data.planning.outlooks;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fairshare.data.core.queue.SolveResource;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.domain.events.SolveKind;
import org.fairshare.domain.outlook.OutlookWorkings;
import org.fairshare.kit.http.Refusal;
import org.jboss.resteasy.reactive.RestPath;

/**
 * The routes that outlooks and replays share, for problems of type {@code P} and answers of type
 * {@code A}.
 */
public abstract class OutlookRunResource<P, A> extends SolveResource<OutlookRun, OutlookView> {
  private final OutlookRuns runs;
  private final SolveKind<P, A> kind;

  OutlookRunResource(OutlookRuns runs, SolveKind<P, A> kind) {
    super(runs);
    this.runs = runs;
    this.kind = kind;
  }

  @GET
  @Operation(summary = "List them, newest first")
  public Page<OutlookView> list(@RestPath String bank, @BeanParam Paging paging) {
    return page(inBank(bank).and("task.kind = ?", kind.name()), paging);
  }

  @GET
  @Path("/{id}/problem")
  @Operation(summary = "Read its frozen problem")
  public P problem(@RestPath String bank, @RestPath String id) {
    return runs.problemOf(requireFrozen(bank, id), kind);
  }

  @GET
  @Path("/{id}/answer")
  @Operation(summary = "Read its answer", description = "409 while it has none.")
  public A answer(@RestPath String bank, @RestPath String id) {
    return runs.answerOf(require(bank, id), kind);
  }

  @GET
  @Path("/{id}/workings")
  @Operation(summary = "Read where its figures came from")
  public OutlookWorkings workings(@RestPath String bank, @RestPath String id) {
    return runs.workingsOf(requireFrozen(bank, id));
  }

  /** For a caller who reads what it froze. */
  protected OutlookRun requireFrozen(String bank, String id) {
    return require(bank, id);
  }

  @Override
  protected OutlookView view(OutlookRun run) {
    return run.view();
  }

  @Override
  protected OutlookRun require(String bank, String id) {
    return runs.lookUp(bank, id)
        .filter(run -> run.task().kind().equals(kind.name()))
        .orElseThrow(() -> Refusal.noSuch(bank, kind.name(), id));
  }
}
