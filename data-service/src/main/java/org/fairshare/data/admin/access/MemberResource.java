package org.fairshare.data.admin.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairshare.data.core.banks.FoodBanks;
import org.fairshare.data.core.support.Page;
import org.fairshare.data.core.support.Paging;
import org.fairshare.domain.input.Fields;
import org.fairshare.domain.input.Format;
import org.fairshare.kit.access.Needs;
import org.fairshare.kit.access.Role;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/banks/{bank}/members")
@Tag(name = "Members")
@Needs(Role.ADMIN)
@Transactional
public class MemberResource {
  static final Format<String> EMAIL =
      Format.matching(
          "(?=.{3,254}$)[^\\s@/\\p{Cc}]+@[^\\s@/\\p{Cc}]+",
          "Give the email address that the person signs in with.");

  @Schema(name = "Member", requiredProperties = "role")
  public record MemberView(
      @Schema(readOnly = true) String email,
      Role role,
      @Schema(readOnly = true) String changedBy,
      @Schema(readOnly = true) Instant changedAt,
      @Schema(
              readOnly = true,
              description =
                  "When the first account signed in with this address. No other can, until the"
                      + " member is removed and added again.")
          @Nullable Instant boundAt) {
    static MemberView of(Member member) {
      return new MemberView(
          member.key.email(), member.role, member.changedBy, member.changedAt, member.boundAt);
    }
  }

  private final FoodBanks banks;
  private final Members members;
  private final SecurityIdentity caller;
  private final Clock clock;

  MemberResource(FoodBanks banks, Members members, SecurityIdentity caller, Clock clock) {
    this.clock = clock;
    this.banks = banks;
    this.members = members;
    this.caller = caller;
  }

  @GET
  @Operation(summary = "List the people who have a role")
  public Page<MemberView> list(@RestPath String bank, @BeanParam Paging paging) {
    return paging.of(
        members.find("key.bank = ?1 order by key.email", banks.require(bank).id()), MemberView::of);
  }

  @PUT
  @Path("/{email}")
  @Operation(summary = "Give a person a role, or another one")
  public MemberView put(@RestPath String bank, @RestPath String email, Fields body) {
    Member.Key key =
        new Member.Key(banks.lock(bank).id(), EMAIL.read("email", email).toLowerCase(Locale.ROOT));
    Role role = body.text("role", Role.IN_A_BANK);
    body.ignore("email", "changedBy", "changedAt", "boundAt");
    body.finish();
    Member member = members.findByIdOptional(key).orElseGet(Member::new);
    if (role != Role.ADMIN) {
      refuseIfLastAdmin(member);
    }
    member.key = key;
    member.role = role;
    member.changedBy = caller.getPrincipal().getName();
    member.changedAt = clock.instant();
    members.persist(member);
    return MemberView.of(member);
  }

  @DELETE
  @Path("/{email}")
  @Operation(summary = "Take a person's role away, with effect from their next request")
  public void remove(@RestPath String bank, @RestPath String email) {
    String id = banks.lock(bank).id();
    Member member =
        EMAIL
            .parser()
            .apply(email.toLowerCase(Locale.ROOT))
            .flatMap(address -> members.findByIdOptional(new Member.Key(id, address)))
            .orElseThrow(() -> Refusal.noSuch(bank, "member", email));
    refuseIfLastAdmin(member);
    members.delete(member);
  }

  /** An operator may take the last admin's role away, since an operator can give it again. */
  private void refuseIfLastAdmin(Member member) {
    if (member.role == Role.ADMIN
        && !caller.hasRole(Role.OPERATOR.toString())
        && members.count("key.bank = ?1 and role = ?2", member.key.bank(), Role.ADMIN) == 1) {
      throw new Refusal(
          ErrorCode.LAST_ADMIN,
          member.key.email()
              + " is this food bank's only admin. Make someone else an admin first.");
    }
  }
}
