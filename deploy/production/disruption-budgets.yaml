# A solver that is evicted hands its run back, so solvers need no budget.
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: gateway}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: data-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: data-service}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: report-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: report-service}
