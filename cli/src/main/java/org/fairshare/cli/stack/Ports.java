package org.fairshare.cli.stack;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;

/** The loopback ports of a stack. */
public final class Ports {
  static final String HOST = "127.0.0.1";

  // Below the ports of outgoing connections, one of which could take ours before its server binds.
  private static final int LOWEST = 15_000;
  private static final int HIGHEST = 32_000;
  private static final int TRIES = 1_000;

  private final int gateway;
  private final Set<Integer> taken = new HashSet<>();

  public Ports(int gateway) {
    try {
      bind(gateway);
    } catch (IOException e) {
      throw new StackException(
          "Port "
              + gateway
              + " is in use or not allowed ("
              + e.getMessage()
              + "). Stop what holds it, or choose another --port.",
          e);
    }
    this.gateway = gateway;
    taken.add(gateway);
  }

  static URI url(int port) {
    return URI.create("http://" + HOST + ":" + port);
  }

  int gateway() {
    return gateway;
  }

  int pickFree() {
    return new Random()
        .ints(TRIES, LOWEST, HIGHEST)
        .filter(port -> taken.add(port) && isFree(port))
        .findFirst()
        .orElseThrow(() -> new StackException("No port is free from " + LOWEST + " to " + HIGHEST));
  }

  private static boolean isFree(int port) {
    try {
      bind(port);
      return true;
    } catch (IOException busy) {
      return false;
    }
  }

  @SuppressWarnings("AddressSelection") // The host is an address, not a name.
  private static void bind(int port) throws IOException {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(HOST, port));
    }
  }
}
