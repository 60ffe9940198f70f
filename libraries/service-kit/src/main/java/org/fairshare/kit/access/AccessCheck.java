package org.fairshare.kit.access;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.kit.http.ErrorCode;
import org.fairshare.kit.http.Refusal;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/**
 * Holds every route to a role, so that a new one starts out closed. A food bank's route needs a
 * viewer of that food bank to read, and a planner for anything else. Any other needs an operator.
 * The routes between the services say for themselves who may call them.
 */
class AccessCheck {
  private final CurrentIdentityAssociation caller;

  AccessCheck(CurrentIdentityAssociation caller) {
    this.caller = caller;
  }

  @ServerRequestFilter
  Uni<Void> check(ContainerRequestContext request, ResourceInfo route) {
    if (route.getResourceMethod().isAnnotationPresent(RolesAllowed.class)
        || route.getResourceMethod().isAnnotationPresent(PermitAll.class)) {
      return Uni.createFrom().voidItem();
    }
    String bank = request.getUriInfo().getPathParameters().getFirst("bank");
    Role byDefault =
        bank == null
            ? Role.OPERATOR
            : request.getMethod().equals("GET") ? Role.VIEWER : Role.PLANNER;
    Role needed =
        Stream.of(route.getResourceMethod(), route.getResourceClass())
            .flatMap(element -> Stream.ofNullable(element.getAnnotation(Needs.class)))
            .findFirst()
            .map(Needs::value)
            .orElse(byDefault);
    return caller
        .getDeferredIdentity()
        .invoke(identity -> require(identity.getRoles(), bank, needed))
        .replaceWithVoid();
  }

  private static void require(Set<String> groups, @Nullable String bank, Role needed) {
    Optional<Role> held =
        Role.heldBy(groups, requireNonNullElse(bank, ""))
            .or(() -> Optional.of(Role.VIEWER).filter(anyone -> bank == null));
    if (held.isEmpty()) {
      // The same for a food bank that does not exist, so that nobody learns which do.
      throw new Refusal(
          ErrorCode.FORBIDDEN,
          "You have no role in this food bank. Ask one of its admins for one.");
    }
    if (held.get().compareTo(needed) < 0) {
      throw new Refusal(
          ErrorCode.FORBIDDEN,
          needed == Role.OPERATOR
              ? "Only an operator of Fairshare may do this."
              : "This needs the role %s, and yours is %s. Ask one of the food bank's admins."
                  .formatted(needed, held.get()));
    }
  }
}
