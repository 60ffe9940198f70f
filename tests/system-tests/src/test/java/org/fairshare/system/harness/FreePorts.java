package org.fairshare.system.harness;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Gives each port once. The system's own choice can come twice before a server has bound it, and an
 * outgoing connection can take it. These lie below those, and below the ones that up picks.
 */
final class FreePorts {
  private static final int LOWEST = 11_000;
  private static final int COUNT = 4_000;

  /** A random start keeps two test runs on one machine apart. */
  private static final AtomicInteger NEXT = new AtomicInteger(new Random().nextInt(COUNT));

  private FreePorts() {}

  static int next() throws IOException {
    for (int tries = 1; ; tries++) {
      int port = LOWEST + NEXT.getAndIncrement() % COUNT;
      try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (BindException busy) {
        if (tries == COUNT) {
          throw busy;
        }
      }
    }
  }
}
