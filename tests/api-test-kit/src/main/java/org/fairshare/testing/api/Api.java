package org.fairshare.testing.api;

import static io.restassured.RestAssured.given;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.restassured.specification.RequestSpecification;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;

/**
 * The API at one port, as a caller with this token.
 *
 * @param exchange gives the token to send for an API key
 */
public record Api(int port, String token, UnaryOperator<String> exchange) {
  /** At the gateway, which takes a key as it is. */
  public Api(int port, String token) {
    this(port, token, key -> key);
  }

  public static final ObjectMapper JSON = new ObjectMapper();

  public RequestSpecification request() {
    return given().port(port).header("Authorization", "Bearer " + token);
  }

  Api withKey(String key) {
    return new Api(port, exchange.apply(key), exchange);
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
