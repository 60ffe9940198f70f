package org.fairshare.kit.access;

import org.jspecify.annotations.Nullable;

/**
 * What the data service keeps of a browser's session for the gateway, under the session's id.
 *
 * @param providerSignOut the address that ends the person's session at the provider, if it has one
 */
public record StoredSession(@Nullable String providerSignOut) {
  public static final String PATH = "/internal/sessions";
}
