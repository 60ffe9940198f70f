package org.fairshare.gateway.signin;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.oidc.runtime.OidcTenantConfig.TokenStateManager.Strategy;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.HexFormat;
import org.fairshare.gateway.GatewayConfig;
import org.fairshare.gateway.PublicAddress;
import org.jspecify.annotations.Nullable;

/** Has Quarkus run the authorization code flow, with PKCE and a nonce, on one path. */
@Singleton
class OidcProvider implements TenantConfigResolver {
  static final String PATH = "/login";

  private final @Nullable OidcTenantConfig provider;

  OidcProvider(GatewayConfig config) {
    provider = config.oidc().issuer().map(issuer -> providerAt(issuer, config)).orElse(null);
  }

  @Override
  public Uni<OidcTenantConfig> resolve(
      RoutingContext context, OidcRequestContext<OidcTenantConfig> request) {
    return Uni.createFrom().item(context.normalizedPath().equals(PATH) ? provider : null);
  }

  private static OidcTenantConfig providerAt(String issuer, GatewayConfig config) {
    PublicAddress address = PublicAddress.of(config);
    String cookieSecret = HexFormat.of().formatHex(TokenSigner.keyFor(config.adminToken(), PATH));
    return OidcTenantConfig.authServerUrl(issuer)
        .tenantId("people")
        .applicationType(ApplicationType.WEB_APP)
        .clientId(config.oidc().clientId().orElseThrow(() -> missing("FAIRSHARE_OIDC_CLIENT_ID")))
        .credentials(
            config.oidc().clientSecret().orElseThrow(() -> missing("FAIRSHARE_OIDC_CLIENT_SECRET")))
        .token()
        .subjectRequired()
        .end()
        .authentication()
        .scopes("email")
        .pkceRequired()
        .nonceRequired()
        .stateSecret(cookieSecret)
        .cookiePath(PATH)
        .redirectPath(address.resolve(PATH))
        .errorPath(address.resolve("/banks"))
        .cookieForceSecure(address.isHttps())
        .forceRedirectHttpsScheme(address.isHttps())
        // The provider's callback then opens our session, and no token has to cross a redirect in a
        // cookie.
        .removeRedirectParameters(false)
        .end()
        .tokenStateManager()
        .strategy(Strategy.ID_TOKEN)
        .encryptionSecret(cookieSecret)
        .end()
        .build();
  }

  private static IllegalArgumentException missing(String variable) {
    return new IllegalArgumentException(
        "FAIRSHARE_OIDC_ISSUER is set, so " + variable + " is needed too");
  }
}
