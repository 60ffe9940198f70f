# One image for each service: docker build --build-arg SERVICE=gateway --tag fairshare/gateway:1.1.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Darchive.skip -Dmaven.test.skip --also-make \
    --projects gateway,data-service,report-service,solver-service package

# OR-Tools needs glibc. The health checks of Compose use curl.
FROM eclipse-temurin:17-jre-jammy
RUN apt-get update && apt-get install --yes --no-install-recommends curl && rm -rf /var/lib/apt/lists/*
ARG SERVICE
COPY --from=build /source/${SERVICE}/target/quarkus-app /app
USER 10001:10001
# Half of the memory is left for what Java does not count, such as the solver's own.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-XX:+ExitOnOutOfMemoryError", "-jar", "/app/quarkus-run.jar"]
