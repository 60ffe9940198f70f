package org.fairshare.system.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.Programs;
import org.fairshare.system.harness.RunningStack;

/**
 * A real API server and its etcd, on loopback. It has no nodes and no controllers, so no pod runs.
 */
public final class KubernetesApi {
  private final Path config;

  public KubernetesApi(Servers servers) throws IOException, InterruptedException {
    Path folder = servers.folder();
    String token = UUID.randomUUID().toString();
    String etcd = "http://127.0.0.1:" + RunningStack.freePort();
    String peer = "http://127.0.0.1:" + RunningStack.freePort();
    int port = RunningStack.freePort();
    Programs.newCertificate(folder, "api");
    Path key = folder.resolve("api.key");
    Path certificate = folder.resolve("api.crt");
    Path tokens =
        Files.writeString(folder.resolve("tokens.csv"), token + ",admin,admin,system:masters\n");
    config =
        Files.writeString(
            folder.resolve("kubeconfig"),
            """
            clusters: [{name: test, cluster: {server: "https://127.0.0.1:%d", certificate-authority: api.crt}}]
            users: [{name: test, user: {token: "%s"}}]
            contexts: [{name: test, context: {cluster: test, user: test}}]
            current-context: test
            """
                .formatted(port, token));
    servers.start(
        "etcd",
        Programs.command(
            "etcd",
            "--data-dir=" + folder.resolve("etcd"),
            "--listen-client-urls=" + etcd,
            "--advertise-client-urls=" + etcd,
            "--listen-peer-urls=" + peer,
            "--initial-advertise-peer-urls=" + peer,
            "--initial-cluster=default=" + peer));
    servers.start(
        "kube-apiserver",
        Programs.command(
            "kube-apiserver",
            "--etcd-servers=" + etcd,
            "--bind-address=127.0.0.1",
            "--advertise-address=127.0.0.1",
            "--secure-port=" + port,
            "--endpoint-reconciler-type=none",
            "--service-cluster-ip-range=10.0.0.0/24",
            "--tls-cert-file=" + certificate,
            "--tls-private-key-file=" + key,
            "--token-auth-file=" + tokens,
            "--anonymous-auth=false",
            "--service-account-issuer=https://127.0.0.1:" + port,
            "--service-account-key-file=" + certificate,
            "--service-account-signing-key-file=" + key));
    ProcessBuilder ready = kubectl("get", "--raw=/readyz");
    servers.awaitReady("kube-apiserver", () -> Product.run(ready).code() == 0);
  }

  public ProcessBuilder kubectl(Object... arguments) {
    return pointedHere(Programs.command("kubectl", arguments));
  }

  /** Whatever kubectl the command runs knows this server and no other. */
  public ProcessBuilder pointedHere(ProcessBuilder command) {
    command.environment().put("KUBECONFIG", config.toString());
    command.environment().put("KUBECACHEDIR", config.resolveSibling("cache").toString());
    return command;
  }

  /** A field that the server does not know fails it, and so does any warning. */
  public Product.Exit apply(List<JsonNode> manifests) throws IOException, InterruptedException {
    // Each is a document of its own, since kubectl would check a List itself and not ask the
    // server.
    Path file = Files.createTempFile(config.getParent(), "manifests", ".yaml");
    try (var documents = Manifests.YAML.writer().writeValues(file.toFile())) {
      documents.writeAll(manifests);
    }
    return Product.run(
        kubectl(
            "apply",
            "--server-side",
            "--validate=strict",
            "--warnings-as-errors",
            "--namespace=fairshare",
            "--filename",
            file));
  }
}
