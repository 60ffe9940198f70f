# The topics, on a Strimzi cluster named kafka. Kafka deletes only whole segments, so each of those
# spans a day at most.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: fairshare.solve-requests
  labels: {strimzi.io/cluster: kafka}
spec:
  partitions: 16
  replicas: 3
  config: {retention.ms: 7200000, segment.ms: 86400000, cleanup.policy: delete, min.insync.replicas: 2}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: fairshare.solve-control
  labels: {strimzi.io/cluster: kafka}
spec:
  partitions: 1
  replicas: 3
  config: {retention.ms: 7200000, segment.ms: 86400000, cleanup.policy: delete, min.insync.replicas: 2}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: fairshare.solver-events
  labels: {strimzi.io/cluster: kafka}
spec:
  partitions: 1
  replicas: 3
  config: {retention.ms: 604800000, segment.ms: 86400000, cleanup.policy: delete, min.insync.replicas: 2}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: fairshare.facts
  labels: {strimzi.io/cluster: kafka}
spec:
  partitions: 1
  replicas: 3
  config: {retention.ms: 86400000, segment.ms: 86400000, cleanup.policy: delete, min.insync.replicas: 2}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: fairshare.dead-letters
  labels: {strimzi.io/cluster: kafka}
spec:
  partitions: 1
  replicas: 3
  config: {retention.ms: 1209600000, segment.ms: 86400000, cleanup.policy: delete, min.insync.replicas: 2}
