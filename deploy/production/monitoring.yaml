apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: services
spec:
  selector:
    matchExpressions:
      - {key: app, operator: In, values: [data-service, report-service, solver-service]}
  podMetricsEndpoints:
    - {port: http, path: /q/metrics}
---
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: gateway
spec:
  selector:
    matchExpressions:
      - {key: app, operator: In, values: [gateway]}
  podMetricsEndpoints:
    - {port: metrics, path: /q/metrics}
---
# docs/operator/runbook.md says what to do about each alert.
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: fairshare
spec:
  groups:
    - name: fairshare
      rules:
        - alert: FairshareBlind
          expr: absent(fairshare_queue_depth >= 0) or absent(fairshare_solvers >= 0)
          for: 5m
          annotations: {summary: "No data service can reach both PostgreSQL and Kafka"}
        - alert: FairshareRunsWait
          expr: max(fairshare_queue_age_seconds) > 900
          for: 5m
          annotations: {summary: "A run has waited for over 15 minutes"}
        - alert: FairshareOutboxLags
          expr: max(fairshare_outbox_lag_seconds) > 60
          for: 2m
          annotations: {summary: "Events are not reaching Kafka"}
        - alert: FairshareDeadLetters
          expr: max(fairshare_dead_letters) > max(fairshare_dead_letters offset 1h)
          for: 1m
          annotations: {summary: "A run has failed, or an event could not be handled"}
        - alert: FairshareLooseProofs
          expr: sum(increase(fairshare_solve_gap_sum[6h])) / sum(increase(fairshare_solve_gap_count[6h])) > 0.02
          for: 1h
          annotations: {summary: "Solves end far from their proofs"}
