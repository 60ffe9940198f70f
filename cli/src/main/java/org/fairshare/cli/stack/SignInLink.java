package org.fairshare.cli.stack;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.fairshare.domain.Json;

/** Asks a stack's gateway for a short-lived link that opens the web app. */
final class SignInLink {
  /** The file in the data folder that says where the gateway was started. */
  static final String GATEWAY_FILE = "gateway-url";

  private record Answer(String address) {}

  private SignInLink() {}

  static URI from(URI gateway, String adminToken) throws IOException, InterruptedException {
    HttpResponse<String> answer =
        new LocalHttp()
            .send(
                HttpRequest.newBuilder(gateway.resolve("/sign-in-links"))
                    .header("Authorization", "Bearer " + adminToken)
                    .POST(HttpRequest.BodyPublishers.noBody()));
    if (answer.statusCode() != 200) {
      throw new StackException("The gateway at " + gateway + " gave no link: " + answer.body());
    }
    return gateway.resolve(Json.read(answer.body(), Answer.class).address());
  }
}
