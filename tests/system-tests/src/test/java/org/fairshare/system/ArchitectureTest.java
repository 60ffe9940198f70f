package org.fairshare.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.fairshare.system.harness.Product;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(
              Stream.of(
                      "libraries/domain",
                      "libraries/atlas",
                      "libraries/tables",
                      "solvers/optimizer",
                      "solvers/router",
                      "solvers/outlook",
                      "libraries/roads",
                      "libraries/messaging",
                      "libraries/service-kit",
                      "data-service",
                      "solver-service",
                      "report-service",
                      "gateway",
                      "cli")
                  .map(module -> Product.ROOT.resolve(module).resolve("target/classes"))
                  .toList());

  @Test
  void modulesDependOnlyOnWhatTheyMay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("domain")
        .definedBy("org.fairshare.domain..")
        .layer("atlas")
        .definedBy("org.fairshare.atlas..")
        .layer("tables")
        .definedBy("org.fairshare.tables..")
        .layer("optimizer")
        .definedBy("org.fairshare.optimizer..")
        .layer("router")
        .definedBy("org.fairshare.router..")
        .layer("outlook")
        .definedBy("org.fairshare.outlook..")
        .layer("roads")
        .definedBy("org.fairshare.roads..")
        .layer("messaging")
        .definedBy("org.fairshare.messaging..")
        .layer("kit")
        .definedBy("org.fairshare.kit..")
        .layer("data")
        .definedBy("org.fairshare.data..")
        .layer("solver")
        .definedBy("org.fairshare.solver..")
        .layer("report")
        .definedBy("org.fairshare.report..")
        .layer("gateway")
        .definedBy("org.fairshare.gateway..")
        .layer("cli")
        .definedBy("org.fairshare.cli..")
        .whereLayer("domain")
        .mayNotAccessAnyLayer()
        .whereLayer("atlas")
        .mayOnlyAccessLayers("domain")
        .whereLayer("tables")
        .mayOnlyAccessLayers("domain", "atlas")
        .whereLayer("optimizer")
        .mayOnlyAccessLayers("domain")
        .whereLayer("router")
        .mayOnlyAccessLayers("domain")
        .whereLayer("outlook")
        .mayOnlyAccessLayers("domain")
        .whereLayer("roads")
        .mayOnlyAccessLayers("domain", "atlas")
        .whereLayer("messaging")
        .mayOnlyAccessLayers("domain")
        .whereLayer("kit")
        .mayOnlyAccessLayers("domain")
        .whereLayer("data")
        .mayOnlyAccessLayers("domain", "atlas", "tables", "roads", "messaging", "kit")
        .whereLayer("solver")
        .mayOnlyAccessLayers("domain", "optimizer", "router", "outlook", "messaging")
        .whereLayer("report")
        .mayOnlyAccessLayers("domain", "atlas", "messaging", "kit")
        .whereLayer("gateway")
        .mayOnlyAccessLayers("domain", "kit")
        .whereLayer("cli")
        .mayOnlyAccessLayers("domain", "optimizer", "router", "outlook")
        .check(PRODUCT);
  }

  @Test
  void theLibrariesArePlainJava() {
    classes()
        .that()
        .resideInAnyPackage(
            "org.fairshare.domain..",
            "org.fairshare.atlas..",
            "org.fairshare.tables..",
            "org.fairshare.optimizer..",
            "org.fairshare.router..",
            "org.fairshare.outlook..",
            "org.fairshare.roads..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "org.fairshare..",
            "org.jspecify..",
            "com.fasterxml.jackson..",
            "com.google.ortools..",
            "com.graphhopper..",
            "io.soabase.recordbuilder.core..",
            "org.apache.commons..",
            "org.apache.poi..",
            "org.locationtech.jts..",
            "org.mozilla.universalchardet..",
            "org.xml.sax..",
            "javax.xml..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheOptimizerKnowsOrTools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.fairshare.optimizer..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheDataAndReportServicesHaveADatabase() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.fairshare.data..", "org.fairshare.report..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jakarta.persistence..", "org.hibernate..", "javax.sql..")
        .check(PRODUCT);
  }

  @Test
  void theDataServicePublishesOnlyThroughItsOutbox() {
    noClasses()
        .that()
        .resideInAPackage("org.fairshare.data..")
        .and()
        .resideOutsideOfPackage("..outbox")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*(Emitter|Outgoing|KafkaProducer)")
        .check(PRODUCT);
  }

  @Test
  void featuresFormNoCycles() {
    slices().matching("org.fairshare.(*).(*)..").should().beFreeOfCycles().check(PRODUCT);
    slices().matching("org.fairshare.data.(*).(*)..").should().beFreeOfCycles().check(PRODUCT);
  }
}
