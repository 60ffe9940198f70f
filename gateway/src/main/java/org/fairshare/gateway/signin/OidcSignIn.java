package org.fairshare.gateway.signin;

import static java.util.Objects.requireNonNull;

import io.quarkus.oidc.OidcConfigurationMetadata;
import io.quarkus.oidc.common.runtime.OidcCommonUtils;
import io.quarkus.oidc.common.runtime.OidcConstants;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpResponseExpectation;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.kit.access.Grant;
import org.fairshare.kit.access.StoredSession;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Opens an ordinary session for the person whom the provider has sent back. */
@Singleton
class OidcSignIn {
  private static final Logger LOG = Logger.getLogger(OidcSignIn.class);
  private static final int TIMEOUT_MILLIS = 10_000;

  private final Sessions sessions;
  private final ProviderSignOut signOut;
  private final HttpClient client;
  private final boolean trustEmails;

  OidcSignIn(Vertx vertx, GatewayConfig config, Sessions sessions, ProviderSignOut signOut) {
    this.signOut = signOut;
    this.sessions = sessions;
    client = vertx.createHttpClient();
    trustEmails = config.oidc().trustEmails();
  }

  void register(@Observes Router router) {
    router.get(OidcProvider.PATH).handler(this::finish);
  }

  private void finish(RoutingContext context) {
    dropQuarkusSession(context);
    if (!(context.user() instanceof QuarkusHttpUser user
        && user.getSecurityIdentity().getPrincipal() instanceof JsonWebToken token)) {
      Sessions.backToSignIn(context, "refused");
      return;
    }
    JsonObject claims = OidcCommonUtils.decodeJwtContent(token.getRawToken());
    if (signOut.isOlderThanTheLast(claims, context.request())) {
      Sessions.backToSignIn(context, "not-asked");
      return;
    }
    EmailClaim inToken = EmailClaim.in(claims);
    OidcConfigurationMetadata provider =
        user.getSecurityIdentity().getAttribute(OidcUtils.CONFIG_METADATA_ATTRIBUTE);
    String accessToken = context.get(OidcConstants.ACCESS_TOKEN_VALUE);
    Future<EmailClaim> email =
        inToken.isIncomplete(trustEmails)
                && provider.getUserInfoUri() != null
                && accessToken != null
            ? userInfo(provider.getUserInfoUri(), accessToken, token.getSubject())
                .map(inToken::completedBy)
            : Future.succeededFuture(inToken);
    email
        .onSuccess(
            claim ->
                claim
                    .objection(trustEmails)
                    .ifPresentOrElse(
                        why -> refuse(context, token, why),
                        () -> admit(context, token, claim, provider.getEndSessionUri())))
        .onFailure(failure -> refuse(context, token, "UserInfo failed: " + failure.getMessage()));
  }

  private void admit(
      RoutingContext context, JsonWebToken token, EmailClaim email, @Nullable String endSession) {
    signOut.forget(context);
    sessions.open(
        context,
        TokenSigner.newId(),
        new Caller(
            Caller.Kind.PERSON,
            requireNonNull(email.address()),
            new Grant.Account(token.getIssuer(), token.getSubject()),
            null),
        new StoredSession(
            endSession == null
                ? null
                : signOut.addressAt(endSession, token.getRawToken(), context.request())));
  }

  private static void refuse(RoutingContext context, JsonWebToken token, String why) {
    LOG.warnf(
        "The subject %s of %s cannot sign in: %s", token.getSubject(), token.getIssuer(), why);
    Sessions.backToSignIn(context, "refused");
  }

  /** The answer must be about the ID token's subject (OpenID Connect Core 1.0, section 5.3.2). */
  private Future<EmailClaim> userInfo(String address, String accessToken, String subject) {
    return client
        .request(
            new RequestOptions()
                .setAbsoluteURI(address)
                .setTimeout(TIMEOUT_MILLIS)
                .putHeader(HttpHeaders.AUTHORIZATION, "Bearer " + accessToken))
        .compose(
            request ->
                request
                    .send()
                    .expecting(HttpResponseExpectation.SC_OK)
                    .compose(HttpClientResponse::body))
        .map(Buffer::toJsonObject)
        .compose(
            claims ->
                subject.equals(claims.getValue("sub"))
                    ? Future.succeededFuture(EmailClaim.in(claims))
                    : Future.failedFuture("it names another subject."));
  }

  /** Left in place, it would sign the same person in again unasked. */
  private static void dropQuarkusSession(RoutingContext context) {
    context.request().cookies().stream()
        .map(Cookie::getName)
        .filter(name -> name.startsWith(OidcUtils.SESSION_COOKIE_NAME))
        .toList()
        .forEach(
            name ->
                context
                    .response()
                    .addCookie(Cookie.cookie(name, "").setPath(OidcProvider.PATH).setMaxAge(0)));
  }
}
