# Each database takes connections from its service, its own instances and its operator. KEDA reads
# the queue, and the backup all the data. Strimzi writes the brokers' policy itself.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: data-database
spec:
  podSelector:
    matchLabels: {cnpg.io/cluster: data-database}
  policyTypes: [Ingress]
  ingress:
    - ports: [{port: 5432}]
      from:
        - podSelector:
            matchLabels: {app: data-service}
        - podSelector:
            matchLabels: {app: backup}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: keda}
    - ports: [{port: 5432}, {port: 8000}]
      from:
        - podSelector:
            matchLabels: {cnpg.io/cluster: data-database}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: cnpg-system}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: report-database
spec:
  podSelector:
    matchLabels: {cnpg.io/cluster: report-database}
  policyTypes: [Ingress]
  ingress:
    - ports: [{port: 5432}]
      from:
        - podSelector:
            matchLabels: {app: report-service}
    - ports: [{port: 5432}, {port: 8000}]
      from:
        - podSelector:
            matchLabels: {cnpg.io/cluster: report-database}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: cnpg-system}
