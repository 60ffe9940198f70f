package org.fairshare.testing.api;

import static io.restassured.RestAssured.given;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.specification.RequestSpecification;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;

/** The gateway, as a caller with the admin token. */
public record Api(int port, String token) {
  public static final ObjectMapper JSON = new ObjectMapper();

  /** Long enough for a loaded machine. It bounds a hang, and is no speed target. */
  public static final Duration PATIENCE = Duration.ofMinutes(3);

  public RequestSpecification request() {
    return given().port(port).header("Authorization", "Bearer " + token);
  }

  public Bank bank(String id) {
    return new Bank(this, id);
  }

  public Bank newBank() {
    return newBank("bank-" + UUID.randomUUID());
  }

  public Bank newBank(String id) {
    request()
        .contentType("application/json")
        .body(Map.of("id", id, "name", "A made-up food bank"))
        .post("/api/banks")
        .then()
        .statusCode(201);
    return bank(id);
  }
}
