package org.fairshare.system.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.StringSerializer;
import org.fairshare.system.harness.Product;
import org.fairshare.system.harness.Programs;

/** One broker, run from the packaged product's jars with the test's own settings. */
public final class LocalKafka {
  private final Map<String, Object> client;

  /**
   * @param address that of a listener which asks for no password
   * @param javaOptions for the broker's Java
   */
  public LocalKafka(
      Servers servers, Map<String, String> settings, String address, String... javaOptions)
      throws IOException, InterruptedException {
    client = Map.of("bootstrap.servers", address);
    Properties properties = new Properties();
    properties.putAll(settings);
    properties.put("log.dirs", servers.folder().resolve("kafka").toString());
    Path file = servers.folder().resolve("kafka.properties");
    try (var out = Files.newOutputStream(file)) {
      properties.store(out, null);
    }
    String jars = Product.ROOT.resolve("deploy/distribution/target/fairshare/kafka") + "/*";
    Programs.output(
        Programs.java(
            "-cp",
            jars,
            "kafka.tools.StorageTool",
            "format",
            "--cluster-id=" + Uuid.randomUuid(),
            "--config=" + file));
    ProcessBuilder broker = Programs.java(javaOptions);
    broker.command().addAll(List.of("-cp", jars, "kafka.Kafka", file.toString()));
    servers.start("kafka", broker);
    servers.awaitReady("kafka", () -> servers.logOf("kafka").contains("Kafka Server started"));
  }

  /** The property that a KAFKA_ variable stands for, in Kafka's image and in the services. */
  public static String propertyOf(String variable) {
    return variable.substring("KAFKA_".length()).toLowerCase(Locale.ROOT).replace('_', '.');
  }

  public Admin admin() {
    return Admin.create(client);
  }

  public void create(Map<String, Integer> topics) throws Exception {
    try (Admin admin = admin()) {
      admin
          .createTopics(
              topics.entrySet().stream()
                  .map(topic -> new NewTopic(topic.getKey(), topic.getValue(), (short) 1))
                  .toList())
          .all()
          .get();
    }
  }

  public void publish(String topic, String event) throws Exception {
    publish(client, topic, event);
  }

  public static void publish(Map<String, Object> client, String topic, String event)
      throws Exception {
    try (var producer =
        new KafkaProducer<>(client, new StringSerializer(), new StringSerializer())) {
      producer.send(new ProducerRecord<>(topic, "key", event)).get();
    }
  }
}
