package org.fairshare.data.admin.access;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fairshare.data.core.support.Sql;
import org.fairshare.kit.access.Grant;
import org.fairshare.kit.access.StoredSession;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Keeps which sessions are open, for every copy of the gateway. An id alone opens nothing: a cookie
 * must also bear the gateway's signature.
 */
@Path(StoredSession.PATH + "/{id}")
@Transactional
public class SessionResource {

  /** An id opens one session, ever. */
  @POST
  @RolesAllowed(Grant.GATEWAY)
  @Operation(hidden = true)
  public StoredSession open(@RestPath UUID id, StoredSession session) {
    writeEvenOnAFullDisk();
    // No cookie and no link lasts that long.
    Sql.run("delete from browser_session where opened_at < now() - interval '1 day'");
    int added =
        Sql.run(
            "insert into browser_session (id, provider_sign_out) values (?1, nullif(?2, ''))"
                + " on conflict do nothing",
            id,
            requireNonNullElse(session.providerSignOut(), ""));
    if (added == 0) {
      throw new Refusal(ErrorCode.NOT_FOUND, "This id has been used.");
    }
    return session;
  }

  @GET
  @RolesAllowed(Grant.GATEWAY)
  @Operation(hidden = true)
  public StoredSession get(@RestPath UUID id) {
    return Sql.find(
            Tuple.class,
            "select provider_sign_out from browser_session where id = ?1 and not ended",
            id)
        .map(row -> new StoredSession(row.get(0, String.class)))
        .orElseThrow(() -> new Refusal(ErrorCode.NOT_FOUND, "No open session has this id."));
  }

  /** Answers with the session as it was. */
  @DELETE
  @RolesAllowed(Grant.GATEWAY)
  @Operation(hidden = true)
  public StoredSession end(@RestPath UUID id) {
    writeEvenOnAFullDisk();
    StoredSession session = get(id);
    Sql.run("update browser_session set ended = true, provider_sign_out = null where id = ?1", id);
    return session;
  }

  /** The database is then read-only by default, but has room for this, and reading needs it. */
  private static void writeEvenOnAFullDisk() {
    Sql.run("set transaction read write");
  }
}
