apiVersion: apps/v1
kind: Deployment
metadata:
  name: solver-service
spec:
  selector:
    matchLabels: {app: solver-service}
  template:
    metadata:
      labels: {app: solver-service}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # A pod that is scaled in finishes its solve, which lasts an hour at most. An idle one stops at once.
      terminationGracePeriodSeconds: 3720
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: solver-service
          image: fairshare/solver-service:1.1.0
          ports:
            - {name: http, containerPort: 8082}
          envFrom:
            - configMapRef: {name: kafka}
          env:
            - name: FAIRSHARE_SOLVER_NAME
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
            - {name: FAIRSHARE_SOLVER_TIME_TO_FINISH, value: 61m}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 3
            failureThreshold: 60
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
          resources:
            requests: {cpu: "1", memory: 4Gi}
            limits: {cpu: "1", memory: 4Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
