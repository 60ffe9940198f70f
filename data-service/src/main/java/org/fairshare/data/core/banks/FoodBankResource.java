package org.fairshare.data.core.banks;

import io.quarkus.panache.common.Sort;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.domain.input.Problem;
import org.fairshare.kit.access.Needs;
import org.fairshare.kit.access.Role;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/banks")
@Tag(name = "Banks")
@Transactional
public class FoodBankResource {
  private static final Format<String> BANK_ID =
      Format.matching(
          "[a-z0-9][a-z0-9_-]{0,63}",
          "Use 1 to 64 small letters, digits, hyphens and underscores, like \"second-harvest\".");

  @Schema(
      name = "FoodBank",
      requiredProperties = {"id", "name"})
  public record FoodBankView(
      String id,
      String name,
      @Schema(readOnly = true) Instant createdAt,
      @Schema(readOnly = true, description = "The caller's") Role role) {}

  /** Lets other features give a new food bank its starting records. */
  public record Created(String bank) {}

  /** Lets other features log the new name, and pass it on. */
  public record Renamed(String bank, String before, String after) {}

  private final FoodBanks banks;
  private final DeletedBanks deleted;
  private final SecurityIdentity caller;
  private final jakarta.enterprise.event.Event<Object> events;

  FoodBankResource(
      FoodBanks banks,
      DeletedBanks deleted,
      SecurityIdentity caller,
      jakarta.enterprise.event.Event<Object> events) {
    this.deleted = deleted;
    this.banks = banks;
    this.caller = caller;
    this.events = events;
  }

  @GET
  @Needs(Role.VIEWER)
  @Operation(summary = "List the food banks in which the caller has a role")
  public Page<FoodBankView> list(@BeanParam Paging paging) {
    return paging.of(
        caller.hasRole(Role.OPERATOR.toString())
            ? banks.findAll(Sort.by("id"))
            : banks.find("id in ?1", Sort.by("id"), Role.banksOf(caller.getRoles())),
        this::view);
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Create a food bank")
  public FoodBankView create(Fields body) {
    String id = body.text("id", BANK_ID);
    String name = body.text("name", Format.TEXT);
    body.finish();
    if (!banks.create(id, name)) {
      throw new Refusal(
          ErrorCode.ALREADY_EXISTS,
          new Problem("id", id, "is taken by another food bank", "Choose another id."));
    }
    if (deleted.include(id)) {
      throw new Refusal(
          ErrorCode.ALREADY_EXISTS,
          new Problem("id", id, "was that of a deleted food bank", "Choose another id."));
    }
    events.fire(new Created(id));
    return read(id);
  }

  @GET
  @Path("/{bank}")
  @Operation(summary = "Read a food bank")
  public FoodBankView read(@RestPath String bank) {
    return view(banks.require(bank));
  }

  @PUT
  @Path("/{bank}")
  @Needs(Role.ADMIN)
  @Operation(summary = "Rename a food bank", description = "Its id stays as it is.")
  public FoodBankView rename(@RestPath String bank, Fields body) {
    FoodBank locked = banks.lock(bank);
    Renamed change = new Renamed(bank, locked.name(), body.text("name", Format.TEXT));
    // A food bank can be sent back as it was read.
    body.ignore("createdAt", "role");
    if (!body.optionalText("id", BANK_ID).orElse(bank).equals(bank)) {
      body.reject("id", "differs from the id in the path", "An id cannot change. Leave it out.");
    }
    body.finish();
    if (!change.after.equals(change.before)) {
      locked.rename(change.after);
      events.fire(change);
    }
    return view(locked);
  }

  private FoodBankView view(FoodBank bank) {
    return new FoodBankView(
        bank.id(),
        bank.name(),
        bank.createdAt(),
        Role.heldBy(caller.getRoles(), bank.id()).orElseThrow());
  }
}
