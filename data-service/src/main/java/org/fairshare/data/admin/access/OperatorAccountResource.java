package org.fairshare.data.admin.access;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/operators/{email}/account")
@Tag(name = "Operators")
@Transactional
public class OperatorAccountResource {
  private final OperatorAccounts accounts;

  OperatorAccountResource(OperatorAccounts accounts) {
    this.accounts = accounts;
  }

  @DELETE
  @Operation(summary = "Let another account sign in with an operator's email address")
  public void release(@RestPath String email) {
    if (!accounts.release(MemberResource.EMAIL.read("email", email).toLowerCase(Locale.ROOT))) {
      throw new Refusal(
          ErrorCode.NOT_FOUND, "No account is bound to the operator \"" + email + "\".");
    }
  }
}
