<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.fairshare</groupId>
    <artifactId>fairshare</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tables</artifactId>
  <description>From the bytes of a CSV file or a workbook to typed rows. Plain Java.</description>

  <properties>
    <fuzz.each>30s</fuzz.each>
    <jazzer.version>0.30.0</jazzer.version>
  </properties>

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
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <version>${jazzer.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.albfernandez</groupId>
      <artifactId>juniversalchardet</artifactId>
      <version>2.5.2</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>fuzz</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <includes>
                <include>**/*Fuzz.java</include>
              </includes>
              <!-- Jazzer fuzzes one method in a JVM, and keeps its corpus where it runs. -->
              <reuseForks>false</reuseForks>
              <workingDirectory>${project.build.directory}/fuzz</workingDirectory>
              <argLine>-Xmx512m</argLine>
              <redirectTestOutputToFile>true</redirectTestOutputToFile>
              <environmentVariables>
                <JAZZER_FUZZ>1</JAZZER_FUZZ>
              </environmentVariables>
              <systemPropertyVariables>
                <jazzer.instrument>org.fairshare.**,org.apache.commons.csv.**,org.apache.poi.hssf.**,org.apache.poi.xssf.eventusermodel.**</jazzer.instrument>
                <jazzer.max_duration>${fuzz.each}</jazzer.max_duration>
                <!-- Jazzer holds each input to this. JUnit would hold the whole run to it. -->
                <junit.jupiter.execution.timeout.default>10s</junit.jupiter.execution.timeout.default>
                <junit.jupiter.execution.timeout.mode>disabled</junit.jupiter.execution.timeout.mode>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
