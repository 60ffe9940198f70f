package org.fairshare.data.admin.retention;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.domain.input.Problem;
import org.fairshare.kit.access.Needs;
import org.fairshare.kit.access.Role;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/banks")
@Tag(name = "Banks")
public class BankDeletionResource {
  private final BankDeletion deletion;
  private final SecurityIdentity caller;

  BankDeletionResource(BankDeletion deletion, SecurityIdentity caller) {
    this.deletion = deletion;
    this.caller = caller;
  }

  @DELETE
  @Path("/{bank}")
  @Needs(Role.OPERATOR)
  @Operation(
      summary = "Delete a food bank with all its data",
      description = "It cannot be undone, and the id cannot be used again.")
  public void delete(
      @RestPath String bank,
      @RestQuery @Parameter(description = "The food bank's id again", required = true)
          @Nullable String confirm) {
    if (!bank.equals(confirm)) {
      throw new Refusal(
          ErrorCode.INVALID,
          new Problem(
              "confirm",
              confirm,
              "is not the food bank's id",
              "To delete it for good, send confirm=" + bank + "."));
    }
    deletion.delete(bank, caller.getPrincipal().getName());
  }
}
