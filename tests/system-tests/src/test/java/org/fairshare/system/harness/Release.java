package org.fairshare.system.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairshare.testing.Checkout;

/** What a release promised to keep working, as ReleaseRecorder left it in the releases folder. */
public record Release(Path folder) {
  public static final Path FOLDERS = Checkout.RELEASES;
  public static final List<String> DATABASES = List.of("data_service", "report_service");
  public static final String BANK = "made-up";

  public static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(FOLDERS)) {
      return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  public static Promises lastPromises() throws IOException {
    List<Release> all = all();
    return Product.JSON.readValue(all.get(all.size() - 1).read(Promises.FILE), Promises.class);
  }

  /** The first release has none. */
  public static List<Release> withDeliveries() throws IOException {
    return all().stream()
        .filter(release -> Files.exists(release.folder.resolve(RecordedDeliveries.FILE)))
        .toList();
  }

  /** Each command with its options, as the help of today's product lists them. */
  public static Map<String, List<String>> optionsToday() throws IOException, InterruptedException {
    Map<String, List<String>> options = new TreeMap<>();
    for (String command : found("(?m)^  ([a-z]+)  ", "--help")) {
      options.put(command, found("(?m)^ +(?:-\\w, )?(--[a-z-]+)", command, "--help"));
    }
    return options;
  }

  public String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  public JsonNode json(String file) throws IOException {
    return Product.JSON.readTree(read(file));
  }

  public RecordedDeliveries deliveries() throws IOException {
    return Product.JSON.readValue(read(RecordedDeliveries.FILE), RecordedDeliveries.class);
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }

  private static List<String> found(String regex, String... arguments)
      throws IOException, InterruptedException {
    return Pattern.compile(regex)
        .matcher(Product.run(Product.fairshare(arguments)).out())
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
