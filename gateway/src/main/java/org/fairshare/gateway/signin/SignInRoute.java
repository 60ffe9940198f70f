package org.fairshare.gateway.signin;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;

/**
 * The sign-in link: it trades the admin token for a cookie, and takes the token out of the address.
 */
@Singleton
class SignInRoute {
  private final Credentials credentials;

  SignInRoute(Credentials credentials) {
    this.credentials = credentials;
  }

  void register(@Observes Router router) {
    router.get("/sign-in").handler(this::signIn);
    router.post("/sign-out").handler(SignInRoute::signOut);
  }

  private void signIn(RoutingContext context) {
    if (context.queryParam("token").stream().noneMatch(credentials::isAdminToken)) {
      context
          .response()
          .setStatusCode(303)
          .putHeader(HttpHeaders.LOCATION, "/banks?sign-in=failed")
          .end();
      return;
    }
    Cookie cookie =
        Cookie.cookie(Credentials.SESSION_COOKIE, credentials.session())
            .setPath("/")
            .setHttpOnly(true)
            .setSecure(context.request().isSSL())
            .setSameSite(CookieSameSite.STRICT);
    context
        .response()
        .addCookie(cookie)
        .setStatusCode(303)
        .putHeader(HttpHeaders.LOCATION, "/")
        .end();
  }

  private static void signOut(RoutingContext context) {
    context
        .response()
        .addCookie(Cookie.cookie(Credentials.SESSION_COOKIE, "").setPath("/").setMaxAge(0))
        .setStatusCode(204)
        .end();
  }
}
