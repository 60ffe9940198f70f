package org.fairshare.cli.examples;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;

/** The paper's food bank, in December 2016. */
final class ExampleFoodBank {
  static final String RESOURCE = "/example-food-bank.json";

  private ExampleFoodBank() {}

  static void load(ExampleClient client) throws IOException, InterruptedException {
    JsonNode example = client.example();
    client.create(
        example.get("settings"), "counties", "branches", "sources", "distances", "donations");
    client.importFile("distributions", MadeUpYear.csv(example.get("counties")));
    for (JsonNode run : example.get("runs")) {
      client.start("runs", run.get("foodType").asText(), run);
    }
  }
}
