apiVersion: apps/v1
kind: Deployment
metadata:
  name: report-service
spec:
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels: {app: report-service}
  template:
    metadata:
      labels: {app: report-service}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # It outlasts the delay and the timeout below.
      terminationGracePeriodSeconds: 330
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: report-service
          image: fairshare/report-service:1.1.0
          ports:
            - {name: http, containerPort: 8083}
          envFrom:
            - configMapRef: {name: kafka}
          env:
            # A pod that is to stop serves on until no request is sent to it, and then finishes those it has.
            - {name: FAIRSHARE_SHUTDOWN_DELAY, value: 15s}
            - {name: FAIRSHARE_SHUTDOWN_TIMEOUT, value: 300s}
            - name: FAIRSHARE_DATA_SERVICE_URL
              value: http://data-service:8081
            - name: FAIRSHARE_DATABASE_URL
              valueFrom:
                secretKeyRef: {name: report-database, key: url}
            - name: FAIRSHARE_DATABASE_USER
              valueFrom:
                secretKeyRef: {name: report-database, key: user}
            - name: FAIRSHARE_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: report-database, key: password}
            - name: FAIRSHARE_TOKEN_PUBLIC_KEY
              valueFrom:
                secretKeyRef: {name: fairshare, key: FAIRSHARE_TOKEN_PUBLIC_KEY}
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
            # A frozen pod would finish nothing.
            terminationGracePeriodSeconds: 5
          resources:
            requests: {cpu: 100m, memory: 1Gi}
            limits: {cpu: "1", memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: report-service
spec:
  selector: {app: report-service}
  ports:
    - {name: http, port: 8083, targetPort: http}
