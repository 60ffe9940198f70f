package org.fairshare.system.harness;

import static org.fairshare.testing.api.Patience.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;

/** A real nginx on loopback, with TLS and otherwise its defaults: only proxy_pass is set. */
public final class Nginx implements AutoCloseable {
  private static final String CONFIG =
      """
      daemon off;
      master_process off;
      pid nginx.pid;
      events {}
      http {
        access_log access.log;
        client_body_temp_path body;
        proxy_temp_path proxy;
        fastcgi_temp_path fastcgi;
        uwsgi_temp_path uwsgi;
        scgi_temp_path scgi;
        server {
          listen 127.0.0.1:%d ssl;
          ssl_certificate tls.crt;
          ssl_certificate_key tls.key;
          location / { proxy_pass %s; }
        }
      }
      """;

  private final int port = RunningStack.freePort();
  private final Path home = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "nginx");
  private final Path program = Product.program("nginx");
  private Process process;

  public Nginx() throws IOException {}

  public String url() {
    return "https://127.0.0.1:" + port;
  }

  public Path certificate() {
    return home.resolve("tls.crt");
  }

  public void standBefore(String gateway) throws IOException, InterruptedException {
    Programs.newCertificate(home, "tls");
    Files.writeString(home.resolve("nginx.conf"), CONFIG.formatted(port, gateway));
    process =
        new ProcessBuilder(
                program.toString(), "-p", home.toString(), "-c", "nginx.conf", "-e", "error.log")
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("output.log").toFile())
            .start();
    await()
        .ignoreExceptions()
        .untilAsserted(() -> new Socket(InetAddress.getLoopbackAddress(), port).close());
  }

  public String accessLog() throws IOException {
    return Files.readString(home.resolve("access.log"));
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroy();
      process.onExit().join();
    }
  }
}
