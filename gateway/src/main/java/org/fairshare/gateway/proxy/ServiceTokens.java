package org.fairshare.gateway.proxy;

import io.vertx.core.Future;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import org.fairshare.gateway.DataService;
import org.fairshare.gateway.SignedGrants;
import org.fairshare.gateway.signin.Caller;
import org.fairshare.gateway.signin.Credentials;
import org.fairshare.gateway.signin.Sessions;
import org.fairshare.kit.access.Grant;
import org.fairshare.kit.access.Role;

/**
 * Trades a caller for a short-lived signed token that holds their roles. The data service is asked
 * each time, so an ended session, a revoked key or a removed member is refused from the next
 * request on.
 */
@Singleton
class ServiceTokens {
  private final Credentials credentials;
  private final Sessions sessions;
  private final DataService dataService;
  private final SignedGrants signed = new SignedGrants();

  ServiceTokens(Credentials credentials, Sessions sessions, DataService dataService) {
    this.credentials = credentials;
    this.sessions = sessions;
    this.dataService = dataService;
  }

  /** An Authorization header; empty for a key or a session that is not in force. */
  Future<Optional<String>> authorizationOf(Caller caller) {
    return sessions
        .hasEnded(caller)
        .compose(ended -> ended ? Future.succeededFuture(Optional.empty()) : grantOf(caller))
        .map(grant -> grant.map(signed::bearerFor));
  }

  private Future<Optional<Grant>> grantOf(Caller caller) {
    if (caller.kind() == Caller.Kind.ADMIN_TOKEN) {
      return Future.succeededFuture(
          Optional.of(new Grant(caller.value(), Set.of(Role.OPERATOR.toString()))));
    }
    Grant.Question question =
        caller.kind() == Caller.Kind.KEY
            ? new Grant.Question(null, caller.value(), null, false)
            : new Grant.Question(
                caller.value(), null, caller.account(), credentials.isOperator(caller));
    return dataService.ask(HttpMethod.POST, Grant.PATH, question, Grant.class);
  }
}
