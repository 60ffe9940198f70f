<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fairshare</groupId>
    <artifactId>fairshare</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>solver-service</artifactId>
  <description>Takes a request, solves it and publishes the plan. No database; any number of copies.</description>

  <properties>
    <argLine>${service.test.options}</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.fairshare</groupId>
      <artifactId>optimizer</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fairshare</groupId>
      <artifactId>router</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fairshare</groupId>
      <artifactId>outlook</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fairshare</groupId>
      <artifactId>messaging</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-smallrye-health</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-micrometer-registry-prometheus</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-opentelemetry</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-logging-json</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-junit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fairshare</groupId>
      <artifactId>api-test-kit</artifactId>
    </dependency>
    <dependency>
      <groupId>io.smallrye.reactive</groupId>
      <artifactId>smallrye-reactive-messaging-in-memory</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
