package org.fairshare.kit.http;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure with a problem document. */
class ProblemResponses {

  @ServerExceptionMapper({UnauthorizedException.class, AuthenticationFailedException.class})
  Response unauthenticated() {
    return respond(
            ProblemDocument.of(
                ErrorCode.UNAUTHENTICATED, "The token is missing or not valid. Call the gateway."))
        .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer")
        .build();
  }

  @ServerExceptionMapper(ForbiddenException.class)
  Response forbidden() {
    return respond(ProblemDocument.of(ErrorCode.FORBIDDEN, "The token does not allow this."))
        .build();
  }

  @ServerExceptionMapper
  Response unrouted(WebApplicationException failure) {
    int status = failure.getResponse().getStatus();
    return status < 500 ? respond(ProblemDocument.noRoute(status)).build() : failed(failure);
  }

  @ServerExceptionMapper
  Response failed(Exception failure) {
    return respond(Failures.documentOf(failure)).build();
  }

  private static Response.ResponseBuilder respond(ProblemDocument document) {
    return Response.status(document.status()).type(ProblemDocument.MEDIA_TYPE).entity(document);
  }
}
