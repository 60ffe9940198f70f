# Fairshare on one host. docs/operator/deployment.md has the commands.
x-patience: &patience
  interval: 5s
  timeout: 10s
  retries: 24

# A setting that is empty in .env must keep its default, so the defaults are repeated in this file.
x-logs-and-traces: &logs-and-traces
  FAIRSHARE_JSON_LOGS: ${FAIRSHARE_JSON_LOGS:-true}
  FAIRSHARE_TRACE_RATIO: ${FAIRSHARE_TRACE_RATIO:-0}
  FAIRSHARE_TRACE_URL: ${FAIRSHARE_TRACE_URL:-http://localhost:4318}

x-shutdown: &shutdown
  FAIRSHARE_SHUTDOWN_DELAY: ${FAIRSHARE_SHUTDOWN_DELAY:-0s}
  FAIRSHARE_SHUTDOWN_TIMEOUT: ${FAIRSHARE_SHUTDOWN_TIMEOUT:-7s}

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/new-secrets}
      DATA_DATABASE_PASSWORD: ${DATA_DATABASE_PASSWORD:?run deploy/new-secrets}
      REPORT_DATABASE_PASSWORD: ${REPORT_DATABASE_PASSWORD:?run deploy/new-secrets}
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./deploy/compose/databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck:
      <<: *patience
      test: [CMD, pg_isready, --host=127.0.0.1]

  # It has no password and no published port: only these containers can reach it.
  kafka:
    image: apache/kafka:4.2.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: 1
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      <<: *patience
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, "localhost:9092", --list]

  topics:
    image: apache/kafka:4.2.2
    command: /create-topics
    volumes:
      - ./deploy/compose/topics:/create-topics:ro
    depends_on:
      kafka:
        condition: service_healthy

  data-service:
    image: fairshare/data-service:1.1.0
    build:
      context: .
      args:
        SERVICE: data-service
    restart: unless-stopped
    environment:
      <<: [*logs-and-traces, *shutdown]
      KAFKA_BOOTSTRAP_SERVERS: kafka:9092
      FAIRSHARE_DATABASE_URL: jdbc:postgresql://postgres/data_service
      FAIRSHARE_DATABASE_USER: data_service
      FAIRSHARE_DATABASE_PASSWORD: ${DATA_DATABASE_PASSWORD:?run deploy/new-secrets}
      FAIRSHARE_TOKEN_PUBLIC_KEY: ${FAIRSHARE_TOKEN_PUBLIC_KEY:?run deploy/new-secrets}
      FAIRSHARE_QUEUE_SILENCE_LIMIT: ${FAIRSHARE_QUEUE_SILENCE_LIMIT:-30s}
      FAIRSHARE_KEEP_TRIALS_DAYS: ${FAIRSHARE_KEEP_TRIALS_DAYS:-}
      FAIRSHARE_ROADS_FOLDER: ${FAIRSHARE_ROADS_FOLDER:-/tmp/fairshare-roads}
    depends_on:
      postgres:
        condition: service_healthy
      topics:
        condition: service_completed_successfully
    healthcheck:
      <<: *patience
      test: [CMD, curl, --fail, --silent, "http://localhost:8081/q/health/ready"]

  report-service:
    image: fairshare/report-service:1.1.0
    build:
      context: .
      args:
        SERVICE: report-service
    restart: unless-stopped
    environment:
      <<: [*logs-and-traces, *shutdown]
      KAFKA_BOOTSTRAP_SERVERS: kafka:9092
      FAIRSHARE_DATABASE_URL: jdbc:postgresql://postgres/report_service
      FAIRSHARE_DATABASE_USER: report_service
      FAIRSHARE_DATABASE_PASSWORD: ${REPORT_DATABASE_PASSWORD:?run deploy/new-secrets}
      FAIRSHARE_TOKEN_PUBLIC_KEY: ${FAIRSHARE_TOKEN_PUBLIC_KEY:?run deploy/new-secrets}
      FAIRSHARE_DATA_SERVICE_URL: http://data-service:8081
    depends_on:
      postgres:
        condition: service_healthy
      topics:
        condition: service_completed_successfully
    healthcheck:
      <<: *patience
      test: [CMD, curl, --fail, --silent, "http://localhost:8083/q/health/ready"]

  solver-service:
    image: fairshare/solver-service:1.1.0
    build:
      context: .
      args:
        SERVICE: solver-service
    restart: unless-stopped
    environment:
      <<: *logs-and-traces
      KAFKA_BOOTSTRAP_SERVERS: kafka:9092
      FAIRSHARE_DATA_SERVICE_URL: http://data-service:8081
      # FAIRSHARE_SOLVER_NAME is left out, since each copy needs a name of its own.
      FAIRSHARE_SOLVER_THREADS: ${FAIRSHARE_SOLVER_THREADS:-1}
      FAIRSHARE_SOLVER_TIME_TO_FINISH: ${FAIRSHARE_SOLVER_TIME_TO_FINISH:-0s}
    depends_on:
      topics:
        condition: service_completed_successfully
    healthcheck:
      <<: *patience
      test: [CMD, curl, --fail, --silent, "http://localhost:8082/q/health/ready"]

  gateway:
    image: fairshare/gateway:1.1.0
    build:
      context: .
      args:
        SERVICE: gateway
    restart: unless-stopped
    ports:
      - 127.0.0.1:8080:8080
    environment:
      <<: [*logs-and-traces, *shutdown]
      FAIRSHARE_ADMIN_TOKEN: ${FAIRSHARE_ADMIN_TOKEN:?run deploy/new-secrets}
      FAIRSHARE_TOKEN_PRIVATE_KEY: ${FAIRSHARE_TOKEN_PRIVATE_KEY:?run deploy/new-secrets}
      FAIRSHARE_DATA_SERVICE_URL: http://data-service:8081
      FAIRSHARE_REPORT_SERVICE_URL: http://report-service:8083
      FAIRSHARE_PUBLIC_URL: ${FAIRSHARE_PUBLIC_URL:-}
      FAIRSHARE_HTTPS: ${FAIRSHARE_HTTPS:-false}
      FAIRSHARE_TRUSTED_PROXIES: ${FAIRSHARE_TRUSTED_PROXIES:-}
      FAIRSHARE_REQUEST_RATE: ${FAIRSHARE_REQUEST_RATE:-50}
      FAIRSHARE_ANONYMOUS_RATE: ${FAIRSHARE_ANONYMOUS_RATE:-5}
      FAIRSHARE_OPERATORS: ${FAIRSHARE_OPERATORS:-}
      FAIRSHARE_MAP_TILES: ${FAIRSHARE_MAP_TILES:-}
      FAIRSHARE_MAP_CREDIT: ${FAIRSHARE_MAP_CREDIT:-}
      FAIRSHARE_OIDC_ISSUER: ${FAIRSHARE_OIDC_ISSUER:-}
      FAIRSHARE_OIDC_CLIENT_ID: ${FAIRSHARE_OIDC_CLIENT_ID:-}
      FAIRSHARE_OIDC_CLIENT_SECRET: ${FAIRSHARE_OIDC_CLIENT_SECRET:-}
      FAIRSHARE_OIDC_TRUST_EMAILS: ${FAIRSHARE_OIDC_TRUST_EMAILS:-false}
    depends_on:
      data-service:
        condition: service_healthy
      report-service:
        condition: service_healthy
    healthcheck:
      <<: *patience
      test: [CMD, curl, --fail, --silent, "http://localhost:8080/q/health/ready"]

volumes:
  postgres:
  kafka:
