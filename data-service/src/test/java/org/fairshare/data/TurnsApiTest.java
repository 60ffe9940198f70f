package org.fairshare.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.fairshare.domain.input.Fields;
import org.fairshare.kit.turns.TakesMemory;
import org.fairshare.testing.api.Bank;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Requests wait for room in the heap. The routes here are made up, and some take all of it. */
@QuarkusTest
@Timeout(180)
class TurnsApiTest extends DataServiceTest {
  private static final String OK = "HTTP/1.1 200 OK";
  private static final Semaphore MAY_END = new Semaphore(0);
  private static final AtomicInteger BEGUN = new AtomicInteger();

  private final List<Socket> callers = new ArrayList<>();

  @Path("/made-up")
  public static class MadeUpRoutes {
    @GET
    @Path("/large")
    @PermitAll
    @Operation(hidden = true)
    @TakesMemory(mebibytes = Integer.MAX_VALUE)
    public List<String> large() {
      BEGUN.incrementAndGet();
      MAY_END.acquireUninterruptibly();
      return List.of("done");
    }

    @GET
    @Path("/long")
    @PermitAll
    @Operation(hidden = true)
    @TakesMemory(mebibytes = 100)
    public List<String> longAnswer() {
      return List.of("x".repeat(20 << 20));
    }

    @POST
    @Path("/body")
    @PermitAll
    @Operation(hidden = true)
    public List<String> body(Fields body) {
      BEGUN.incrementAndGet();
      return List.of("read");
    }
  }

  @AfterEach
  void hangUp() throws IOException {
    for (Socket caller : callers) {
      caller.close();
    }
    BEGUN.set(0);
  }

  /** There are more of them than the service has threads or connections to its database. */
  @Test
  void largeRequestsWaitWhileSmallOnesAndHealthChecksGetThrough() throws IOException {
    for (int i = 0; i < 250; i++) {
      ask("GET /made-up/large", "\r\n");
    }
    await().until(MAY_END::hasQueuedThreads);
    ask("POST /made-up/body", "Transfer-Encoding: chunked\r\n\r\n2\r\n{}\r\n0\r\n\r\n");

    Bank bank = api().newBank();
    bank.post(201, "/holidays", "{'date': '2020-07-03'}");
    assertThat(RestAssured.get("/q/health/live").statusCode()).isEqualTo(200);
    assertThat(BEGUN).hasValue(1);

    MAY_END.release(250);
    for (Socket caller : callers) {
      assertThat(statusOf(caller)).isEqualTo(OK);
    }
  }

  @Test
  void aRequestKeepsItsRoomUntilItsWorkEndsThoughItsCallerHangsUp() throws IOException {
    Socket impatient = ask("GET /made-up/large", "\r\n");
    await().until(MAY_END::hasQueuedThreads);
    impatient.close();
    Socket next = ask("GET /made-up/large", "\r\n");

    api().newBank();
    assertThat(BEGUN).hasValue(1);

    MAY_END.release(2);
    assertThat(statusOf(next)).isEqualTo(OK);
  }

  @Test
  void aCallerWhoStopsReadingHoldsOnlyItsAnswerAndIsCutOffInTheEnd() throws IOException {
    Socket stalled = ask("GET /made-up/long", "\r\n");
    assertThat(statusOf(stalled)).isEqualTo(OK);

    assertThat(RestAssured.get("/made-up/long").asByteArray()).hasSize((20 << 20) + 4);
    MAY_END.release();
    assertThat(
            RestAssured.get("/made-up/large")
                .then()
                .contentType("application/json")
                .extract()
                .asString())
        .isEqualTo("[\"done\"]");

    assertThat(stalled.getInputStream().readAllBytes().length).isLessThan(10 << 20);
  }

  private Socket ask(String route, String rest) throws IOException {
    Socket caller = new Socket();
    callers.add(caller);
    caller.setReceiveBufferSize(32 << 10);
    caller.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), RestAssured.port));
    caller.getOutputStream().write((route + " HTTP/1.1\r\nHost: x\r\n" + rest).getBytes(UTF_8));
    return caller;
  }

  private static String statusOf(Socket caller) throws IOException {
    return new BufferedReader(new InputStreamReader(caller.getInputStream(), UTF_8)).readLine();
  }
}
