package org.fairshare.gateway;

import io.vertx.core.http.HttpClientOptions;

/** How the gateway connects to a service. */
public final class ServiceConnections {
  private static final int CONNECT_TIMEOUT_MILLIS = 3_000;

  /** Less than a service's delay at shutdown, so none is left to be taken just as that one ends. */
  private static final int IDLE_SECONDS = 5;

  private ServiceConnections() {}

  public static HttpClientOptions options() {
    return new HttpClientOptions()
        .setConnectTimeout(CONNECT_TIMEOUT_MILLIS)
        .setKeepAliveTimeout(IDLE_SECONDS);
  }
}
