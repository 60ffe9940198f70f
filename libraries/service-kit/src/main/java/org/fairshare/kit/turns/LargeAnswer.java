package org.fairshare.kit.turns;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.net.impl.ConnectionBase;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;

/**
 * Sends an answer only as fast as its caller reads, so that it is counted for as long as it is in
 * memory. A caller who stops reading is cut off, and cannot keep that memory from the others.
 */
final class LargeAnswer implements StreamingOutput {
  private static final int SLICE = 64 << 10;

  private final byte[] bytes;
  private final Vertx vertx;
  private final HttpConnection connection;
  private final Duration longestStall;

  LargeAnswer(byte[] bytes, Vertx vertx, HttpConnection connection, Duration longestStall) {
    this.bytes = bytes;
    this.vertx = vertx;
    this.connection = connection;
    this.longestStall = longestStall;
  }

  @Override
  public void write(OutputStream out) {
    for (int sent = 0; sent < bytes.length; sent += SLICE) {
      long timer = vertx.setTimer(longestStall.toMillis(), stalled -> cutOff());
      try {
        out.write(bytes, sent, Math.min(SLICE, bytes.length - sent));
      } catch (IOException callerHasGone) {
        return;
      } finally {
        vertx.cancelTimer(timer);
      }
    }
  }

  /** The connection's own close would first wait for the caller to read what has been written. */
  private void cutOff() {
    var unused = ((ConnectionBase) connection).channelHandlerContext().close();
  }
}
