package org.fairshare.data.admin.access;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fairshare.kit.access.Grant;
import org.fairshare.kit.access.Role;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;

/** Tells the gateway, and nobody else, which roles a person or a key has. */
@Path(Grant.PATH)
@Transactional
public class GrantResource {
  private final Members members;
  private final OperatorAccounts operators;
  private final ApiKeys keys;

  GrantResource(Members members, OperatorAccounts operators, ApiKeys keys) {
    this.operators = operators;
    this.members = members;
    this.keys = keys;
  }

  @POST
  @RolesAllowed(Grant.GATEWAY)
  @Operation(hidden = true)
  public Grant grant(Grant.Question question) {
    String email = question.email();
    if (email != null) {
      return ofPerson(email, requireNonNull(question.account()), question.operator());
    }
    return Optional.ofNullable(question.key())
        .flatMap(keys::inForce)
        .map(key -> new Grant("key: " + key.name, Set.of(key.role.groupIn(key.bank))))
        .orElseThrow(() -> new Refusal(ErrorCode.NOT_FOUND, "No key in force has this secret."));
  }

  private Grant ofPerson(String email, Grant.Account account, boolean isListedOperator) {
    if (isListedOperator && operators.admit(account, email)) {
      return new Grant(email, Set.of(Role.OPERATOR.toString()));
    }
    List<Member> roles = members.of(account, email);
    // Changes are recorded under an address that an admin gave, whatever the provider says today.
    List<String> addresses = roles.stream().map(member -> member.key.email()).sorted().toList();
    return new Grant(
        addresses.isEmpty() || addresses.contains(email) ? email : addresses.get(0),
        roles.stream()
            .map(member -> member.role.groupIn(member.key.bank()))
            .collect(Collectors.toSet()));
  }
}
