# The four services, on a Kafka and a PostgreSQL that are there already.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - gateway.yaml
  - data-service.yaml
  - report-service.yaml
  - solver-service.yaml
configMapGenerator:
  - name: kafka
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka:9092
  - name: sign-in
    literals:
      - FAIRSHARE_HTTPS=true
