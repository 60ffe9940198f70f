package org.fairshare.data.admin.access;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.panache.common.Sort;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.data.core.support.RequestKey;
import org.fairshare.data.core.support.Where;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.kit.access.Needs;
import org.fairshare.kit.access.Role;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Ids;
import org.fairshare.kit.http.Refusal;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/keys")
@Tag(name = "Keys")
@Needs(Role.ADMIN)
@Transactional
public class ApiKeyResource {
  private static final int MOST_IN_FORCE = 50;

  @Schema(
      name = "ApiKey",
      requiredProperties = {"name", "role"})
  public record KeyView(
      @Schema(readOnly = true) UUID id,
      String name,
      Role role,
      @Schema(
              readOnly = true,
              description = "The bearer token. It is shown once, when the key is made.")
          @Nullable String key,
      @Schema(readOnly = true) String createdBy,
      @Schema(readOnly = true) Instant createdAt,
      @Schema(readOnly = true) @Nullable Instant revokedAt) {
    static KeyView of(ApiKey key, @Nullable String secret) {
      return new KeyView(
          key.id, key.name, key.role, secret, key.createdBy, key.createdAt, key.revokedAt);
    }
  }

  private final FoodBanks banks;
  private final ApiKeys keys;
  private final SecurityIdentity caller;
  private final Clock clock;

  ApiKeyResource(FoodBanks banks, ApiKeys keys, SecurityIdentity caller, Clock clock) {
    this.clock = clock;
    this.banks = banks;
    this.keys = keys;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "List the API keys, newest first")
  public Page<KeyView> list(@RestPath String bank, @BeanParam Paging paging) {
    return paging.of(
        Where.bank(banks.require(bank).id()).findIn(keys, Sort.descending("createdAt", "id")),
        key -> KeyView.of(key, null));
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Make an API key")
  public KeyView create(
      @RestPath String bank,
      @RestHeader(RequestKey.HEADER)
          @Parameter(description = "The same key and body again give the same API key a new secret")
          @Nullable String requestKey,
      Fields body) {
    banks.lock(bank);
    Optional<RequestKey> request = RequestKey.of(requestKey, body);
    ApiKey key =
        request.flatMap(given -> given.earlierIn(keys, bank)).orElseGet(() -> newKey(bank, body));
    key.requestKey = request.orElse(null);
    // The secret of an answer that was lost is not kept, so a repeat gets a new one in its place.
    return KeyView.of(key, key.revokedAt == null ? keys.issue(key) : null);
  }

  private ApiKey newKey(String bank, Fields body) {
    ApiKey key = new ApiKey();
    key.id = UUID.randomUUID();
    key.bank = bank;
    key.name = body.text("name", Format.TEXT);
    key.role = body.text("role", Role.IN_A_BANK);
    key.createdBy = caller.getPrincipal().getName();
    key.createdAt = clock.instant();
    body.finish();
    if (keys.count("bank = ?1 and revokedAt is null", bank) >= MOST_IN_FORCE) {
      throw new Refusal(
          ErrorCode.TOO_MANY_KEYS,
          "A food bank may have " + MOST_IN_FORCE + " keys. Revoke one first.");
    }
    return key;
  }

  @DELETE
  @Path("/{id}")
  @Operation(summary = "Revoke an API key, with effect from its next request")
  public void revoke(@RestPath String bank, @RestPath String id) {
    ApiKey key =
        Ids.uuid(id)
            .flatMap(keys::findByIdOptional)
            .filter(found -> found.bank.equals(bank))
            .orElseThrow(() -> Refusal.noSuch(bank, "key", id));
    key.revokedAt = requireNonNullElse(key.revokedAt, clock.instant());
  }
}
