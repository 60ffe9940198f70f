<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>layout</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <fileSets>
    <fileSet>
      <directory>src/main/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>../examples</directory>
      <outputDirectory>examples</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../data-service/target/quarkus-app</directory>
      <outputDirectory>services/data-service</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../solver-service/target/quarkus-app</directory>
      <outputDirectory>services/solver-service</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../report-service/target/quarkus-app</directory>
      <outputDirectory>services/report-service</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../gateway/target/quarkus-app</directory>
      <outputDirectory>services/gateway</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../cli/target</directory>
      <outputDirectory>cli</outputDirectory>
      <includes>
        <include>lib/*.jar</include>
        <include>fairshare-cli.jar</include>
      </includes>
    </fileSet>
  </fileSets>

  <!-- The broker has a class path of its own. -->
  <dependencySets>
    <dependencySet>
      <outputDirectory>kafka</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
    </dependencySet>
  </dependencySets>
</assembly>
