<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fairshare</groupId>
    <artifactId>fairshare</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>atlas</artifactId>
  <description>The names, centers and outlines of US counties, and the centers of ZIP codes. Plain Java.</description>

  <dependencies>
    <dependency>
      <groupId>org.fairshare</groupId>
      <artifactId>domain</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
  </dependencies>
</project>
