package org.fairshare.gateway;

import io.smallrye.config.ConfigMapping;
import java.net.URI;

/** Settings of the gateway. None has a default, so a start without one fails and names it. */
@ConfigMapping(prefix = "fairshare")
public interface GatewayConfig {
  /** The bearer token that may do everything. */
  String adminToken();

  URI dataServiceUrl();

  URI reportServiceUrl();
}
