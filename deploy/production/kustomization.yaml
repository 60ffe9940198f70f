# For a cluster with Strimzi, KEDA and the Prometheus operator. docs/operator/deployment.md says what to set.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: fairshare
resources:
  - ../base
  - ingress.yaml
  - disruption-budgets.yaml
  - network-policies.yaml
  - kafka-topics.yaml
  - kafka-users.yaml
  - autoscaling.yaml
  - monitoring.yaml
images:
  - {name: fairshare/gateway, newName: registry.example.org/gateway}
  - {name: fairshare/data-service, newName: registry.example.org/data-service}
  - {name: fairshare/report-service, newName: registry.example.org/report-service}
  - {name: fairshare/solver-service, newName: registry.example.org/solver-service}
patches:
  - path: services.yaml
  # kube-prometheus-stack takes only the monitors and rules that bear the name of its Helm release.
  - target: {group: monitoring.coreos.com}
    patch: |
      - {op: add, path: /metadata/labels, value: {release: kube-prometheus-stack}}
configMapGenerator:
  - name: kafka
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka-kafka-bootstrap:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
  - name: sign-in
    behavior: merge
    literals:
      - FAIRSHARE_PUBLIC_URL=https://fairshare.example.org
      # The network policy lets only the ingress controller call the gateway.
      - FAIRSHARE_TRUSTED_PROXIES=10.0.0.0/8,172.16.0.0/12,192.168.0.0/16,fc00::/7
      - FAIRSHARE_OIDC_ISSUER=https://login.example.org
      - FAIRSHARE_OIDC_CLIENT_ID=fairshare
      - FAIRSHARE_OPERATORS=operator@example.org
