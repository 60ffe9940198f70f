package org.fairshare.system.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, the README included. */
public record ManualPage(Path file, String text) {
  public static List<ManualPage> allIn(Path home) throws IOException {
    List<ManualPage> pages = new ArrayList<>(List.of(of(home.resolve("README.md"))));
    try (Stream<Path> files = Files.walk(home.resolve("docs"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".md")).sorted().toList()) {
        pages.add(of(file));
      }
    }
    return pages;
  }

  public static ManualPage of(Path file) throws IOException {
    return new ManualPage(file, Files.readString(file));
  }

  public List<String> blocks(String language) {
    return all("(?ms)^```" + language + "\n(.*?)^```");
  }

  /** The first group of each match. */
  public List<String> all(String regex) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  @Override
  public String toString() {
    return file.getFileName().toString();
  }
}
