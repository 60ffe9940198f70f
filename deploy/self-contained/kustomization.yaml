# The production overlay with a Kafka and a PostgreSQL of its own. docs/operator/deployment.md has the steps.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: fairshare
resources:
  - ../production
  - kafka.yaml
  - databases.yaml
  - backups.yaml
  - network-policies.yaml
configMapGenerator:
  - {name: backups, files: [backups]}
patches:
  - path: services.yaml
  - target: {kind: TriggerAuthentication, name: data-database}
    patch: |
      - op: replace
        path: /spec/secretTargetRef
        value: [{parameter: connection, name: data-database-app, key: uri}]
