package org.fairshare.system.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.Programs;

/** Builds and runs images with no engine. It pulls nothing, and keeps its store in target. */
public final class Buildah {
  /** Buildah's own limit of 1,024 is too low for Quarkus to package the gateway. */
  private static final String OPEN_FILES = "--ulimit=nofile=16384:16384";

  private final Path store;

  public Buildah() throws IOException {
    store = Files.createDirectories(Path.of("target/images").toAbsolutePath());
  }

  /**
   * Stands Debian in for the two images that the Dockerfile starts from, under their names. The
   * first has a JDK and Maven, and the second only a JRE.
   */
  public void makeBases(String builder, String runtime) throws IOException, InterruptedException {
    if (output("images", "--format={{.Name}}:{{.Tag}}").contains(builder)) {
      return;
    }
    String container = output("from", "scratch");
    Path root = Path.of(output("mount", container));
    Programs.output(
        Programs.command(
            "debootstrap",
            "--variant=minbase",
            "--include=openjdk-17-jre-headless",
            "bookworm",
            root));
    output("config", "--env=PATH=/usr/sbin:/usr/bin:/sbin:/bin", container);
    output("commit", "--quiet", container, runtime);
    output(
        "run",
        container,
        "sh",
        "-c",
        "apt-get update && apt-get install --yes --no-install-recommends openjdk-17-jdk-headless"
            + " maven");
    // Maven then trusts the same servers as it does outside.
    output(
        "copy",
        container,
        Path.of(System.getProperty("java.home"), "lib/security/cacerts").toRealPath(),
        "/etc/ssl/certs/java/cacerts");
    output("commit", "--quiet", "--rm", container, builder);
  }

  /** Builds a service's image as Compose would, and returns a new container of it. */
  public String build(JsonNode service) throws IOException, InterruptedException {
    String image = service.get("image").asText();
    ProcessBuilder build = command("build", "--pull-never", OPEN_FILES, "--layers", "--tag", image);
    service
        .at("/build/args")
        .forEachEntry(
            (name, value) -> build.command().add("--build-arg=" + name + "=" + value.asText()));
    build.command().add(service.at("/build/context").asText());
    Programs.output(build);
    return output("from", "--pull-never", OPEN_FILES, image);
  }

  public List<String> entrypointOf(String container) throws IOException, InterruptedException {
    return Product.JSON
        .readTree(output("inspect", container))
        .at("/OCIv1/config/Entrypoint")
        .valueStream()
        .map(JsonNode::asText)
        .toList();
  }

  /** Runs as the image's user, on this machine's network, with the file as /etc/hosts. */
  public ProcessBuilder run(
      String container, Path hosts, Map<String, String> settings, List<String> program) {
    ProcessBuilder run = command("run", "--volume=" + hosts + ":/etc/hosts");
    settings.forEach((name, value) -> run.command().add("--env=" + name + "=" + value));
    run.command().addAll(List.of(container, "--"));
    run.command().addAll(program);
    return run;
  }

  private String output(Object... arguments) throws IOException, InterruptedException {
    return Programs.output(command(arguments)).strip();
  }

  private ProcessBuilder command(Object... arguments) {
    ProcessBuilder buildah =
        Programs.command(
            "buildah",
            "--storage-driver=vfs",
            "--root",
            store.resolve("images"),
            "--runroot",
            store.resolve("run"));
    Stream.of(arguments).forEach(argument -> buildah.command().add(argument.toString()));
    buildah.environment().put("BUILDAH_ISOLATION", "chroot");
    return buildah;
  }
}
