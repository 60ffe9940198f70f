package org.fairshare.cli.examples;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fairshare.cli.console.PrintingCommand;
import org.fairshare.cli.stack.StackException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * {@code fairshare samples}. The files are made when asked for, since a plan needs a recent ledger.
 */
@Command(
    name = "samples",
    description =
        "Writes three made-up files to practice on: agencies, a ledger that ends today, and people"
            + " in need.",
    footer = {"%nExample:", "  fairshare samples practice"})
public final class SamplesCommand extends PrintingCommand {
  private static final Set<String> COUNTIES = Set.of("39041", "39097", "39159");

  @Parameters(paramLabel = "FOLDER", description = "Where to write them. It is made if need be.")
  Path folder = Path.of("");

  @Override
  public Integer call() throws IOException {
    Map<String, String> files = filesUpTo(LocalDate.now(LivingExample.ZONE));
    for (String name : files.keySet()) {
      if (Files.exists(folder.resolve(name))) {
        throw new StackException(
            folder.resolve(name) + " is there already. Name another folder, or delete that file.");
      }
    }
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(
          folder.resolve(file.getKey()), "Made-up data to practice on\n" + file.getValue());
      out().println("Wrote " + folder.resolve(file.getKey()));
    }
    return 0;
  }

  /** The list of agencies is imported before there is a warehouse, so only the ledger names one. */
  private static Map<String, String> filesUpTo(LocalDate today) throws IOException {
    return new TreeMap<>(
        Map.of(
            "agencies.csv", MadeUpAgency.csv(MadeUpAgency.in(countiesOf(""))),
            "ledger.csv", MadeUpLedger.csvWithNoSource(MadeUpAgency.in(countiesOf("Main")), today),
            "need.csv", LivingExample.needIn(countiesOf(""), today)));
  }

  /** Three small counties of the living example. */
  private static JsonNode countiesOf(String branch) throws IOException {
    ArrayNode counties = JsonNodeFactory.instance.arrayNode();
    ExampleClient.read(LivingExample.RESOURCE)
        .get("counties")
        .valueStream()
        .filter(county -> COUNTIES.contains(county.get("id").asText()))
        .forEach(county -> counties.add(((ObjectNode) county).put("branch", branch)));
    return counties;
  }
}
