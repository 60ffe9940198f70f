package org.fairshare.kit.http;

import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fairshare.domain.input.Problem;

/** An error body, as RFC 9457 describes it. */
public record ProblemDocument(String title, int status, String detail, List<Problem> errors) {
  public static final String MEDIA_TYPE = "application/problem+json";
  public static final int UNPROCESSABLE = 422;

  public static ProblemDocument of(int status, String detail) {
    return new ProblemDocument(titleOf(status), status, detail, List.of());
  }

  public static ProblemDocument of(int status, List<Problem> errors) {
    String detail =
        errors.size() == 1
            ? errors.get(0).sentence()
            : errors.size() + " things need mending; see errors.";
    return new ProblemDocument(titleOf(status), status, detail, errors);
  }

  private static String titleOf(int status) {
    Response.Status known = Response.Status.fromStatusCode(status);
    return known == null ? "Unprocessable Content" : known.getReasonPhrase();
  }
}
