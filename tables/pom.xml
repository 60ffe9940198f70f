<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fairshare</groupId>
    <artifactId>fairshare</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>tables</artifactId>
  <description>From the bytes of a CSV file or a workbook to typed rows. Plain Java.</description>

  <dependencies>
    <dependency>
      <groupId>org.fairshare</groupId>
      <artifactId>domain</artifactId>
    </dependency>
    <dependency>
      <groupId>org.fairshare</groupId>
      <artifactId>atlas</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>${commons-csv.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
      <version>${poi.version}</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>${jqwik.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
