<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fairshare</groupId>
    <artifactId>fairshare</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>outlook</artifactId>
  <description>Outlook problem in, each coming month's pounds out. Plain Java.</description>

  <dependencies>
    <dependency>
      <groupId>org.fairshare</groupId>
      <artifactId>domain</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-rootfinder</artifactId>
      <version>1.2</version>
    </dependency>
    <!-- Its linear solver proves, in the tests, that no outlook is better than ours. -->
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>${ortools.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.fairshare</groupId>
      <artifactId>test-kit</artifactId>
    </dependency>
  </dependencies>
</project>
