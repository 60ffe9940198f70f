package org.fairshare.kit.http;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.fairshare.domain.input.InvalidInputException;
import org.fairshare.domain.input.TooLargeException;
import org.fairshare.domain.input.UnreadableInputException;
import org.fairshare.kit.DatabaseOutage;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure into a problem document, and never into a stack trace. */
class ProblemResponses {
  private static final Logger LOG = Logger.getLogger(ProblemResponses.class);

  @ServerExceptionMapper
  Response refused(Refusal refusal) {
    return respond(refusal.document()).build();
  }

  @ServerExceptionMapper
  Response invalid(InvalidInputException invalid) {
    ErrorCode code =
        invalid instanceof UnreadableInputException ? ErrorCode.UNREADABLE : ErrorCode.INVALID;
    return respond(ProblemDocument.of(code, invalid.problems())).build();
  }

  @ServerExceptionMapper
  Response tooLarge(TooLargeException tooLarge) {
    return respond(ProblemDocument.of(ErrorCode.TOO_LARGE, String.valueOf(tooLarge.getMessage())))
        .build();
  }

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
    return status < 500 ? respond(ProblemDocument.noRoute(status)).build() : unexpected(failure);
  }

  @ServerExceptionMapper
  Response unexpected(Exception failure) {
    if (DatabaseOutage.caused(failure)) {
      LOG.warnf("The database is unavailable: %s", failure.toString());
      return respond(
              ProblemDocument.of(
                  ErrorCode.UNAVAILABLE, "The database is unavailable. Try again shortly."))
          .build();
    }
    UUID reference = UUID.randomUUID();
    LOG.errorf(failure, "Request failed, reference %s", reference);
    return respond(
            ProblemDocument.of(
                ErrorCode.INTERNAL,
                "Fairshare met an error. Its log has it under " + reference + "."))
        .build();
  }

  private static Response.ResponseBuilder respond(ProblemDocument document) {
    return Response.status(document.status()).type(ProblemDocument.MEDIA_TYPE).entity(document);
  }
}
