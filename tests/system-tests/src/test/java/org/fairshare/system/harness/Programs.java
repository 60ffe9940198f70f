package org.fairshare.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs programs that must succeed. */
public final class Programs {
  private Programs() {}

  /** A program on the PATH with its arguments, each as its text. */
  public static ProcessBuilder command(String program, Object... arguments) {
    return new ProcessBuilder(
        Stream.concat(Stream.of(Product.program(program)), Stream.of(arguments))
            .map(Object::toString)
            .collect(Collectors.toCollection(ArrayList::new)));
  }

  public static String output(ProcessBuilder command) throws IOException, InterruptedException {
    Product.Exit exit = Product.run(command);
    assertThat(exit.code()).as("%s%n%s%s", command.command(), exit.out(), exit.err()).isZero();
    return exit.out();
  }

  /** The Java that runs the tests, set up to start quickly. */
  public static ProcessBuilder java(String... arguments) {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx512m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1");
    java.command().addAll(List.of(arguments));
    return java;
  }

  /** Makes NAME.key, and NAME.crt for 127.0.0.1, in the folder. */
  public static void newCertificate(Path folder, String name)
      throws IOException, InterruptedException {
    output(
        command(
            "openssl",
            "req",
            "-x509",
            "-newkey",
            "rsa:2048",
            "-nodes",
            "-subj",
            "/CN=" + name,
            "-addext",
            "subjectAltName=IP:127.0.0.1",
            "-keyout",
            folder.resolve(name + ".key"),
            "-out",
            folder.resolve(name + ".crt")));
  }
}
