package org.fairshare.kit.access;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairshare.domain.input.Format;

/** What someone may do. Each role includes those before it. */
public enum Role {
  /** Reads a food bank's records, plans and reports. */
  VIEWER,
  /** Changes its records and settings, and asks for and approves plans. */
  PLANNER,
  /** Manages its members and keys. */
  ADMIN,
  /** Does everything, for every food bank. */
  OPERATOR;

  public static final Format<Role> IN_A_BANK = Format.oneOf(List.of(VIEWER, PLANNER, ADMIN));

  /** The highest role that a token's groups give in a food bank. */
  public static Optional<Role> heldBy(Set<String> groups, String bank) {
    return Stream.of(values())
        .filter(role -> groups.contains(role.groupIn(bank)))
        .max(Comparator.naturalOrder());
  }

  /** The food banks that a token's groups name. */
  public static List<String> banksOf(Set<String> groups) {
    return groups.stream()
        .filter(group -> group.contains(":"))
        .map(group -> group.substring(group.indexOf(':') + 1))
        .toList();
  }

  /** As a token holds it, such as "planner:fbcenc". */
  public String groupIn(String bank) {
    return this == OPERATOR ? toString() : this + ":" + bank;
  }

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
