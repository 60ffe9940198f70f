package org.fairshare.kit.http;

import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fairshare.domain.input.Problem;

/** An error body, as RFC 9457 describes it. */
public record ProblemDocument(
    String title, int status, ErrorCode code, String detail, List<Problem> errors) {
  public static final String MEDIA_TYPE = "application/problem+json";

  public static ProblemDocument of(ErrorCode code, String detail) {
    return new ProblemDocument(titleOf(code.status()), code.status(), code, detail, List.of());
  }

  static ProblemDocument of(ErrorCode code, List<Problem> errors) {
    String detail =
        errors.size() == 1
            ? errors.get(0).sentence()
            : errors.size() + " things need mending; see errors.";
    return new ProblemDocument(titleOf(code.status()), code.status(), code, detail, errors);
  }

  static ProblemDocument noRoute(int status) {
    return new ProblemDocument(
        titleOf(status),
        status,
        ErrorCode.NO_ROUTE,
        "No route takes this path, method and media type. /api/openapi.json lists the routes.",
        List.of());
  }

  private static String titleOf(int status) {
    Response.Status known = Response.Status.fromStatusCode(status);
    return known == null ? "Unprocessable Content" : known.getReasonPhrase();
  }
}
