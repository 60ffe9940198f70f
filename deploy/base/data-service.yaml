apiVersion: apps/v1
kind: Deployment
metadata:
  name: data-service
spec:
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels: {app: data-service}
  template:
    metadata:
      labels: {app: data-service}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # It outlasts the delay and the timeout below.
      terminationGracePeriodSeconds: 330
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: data-service
          image: fairshare/data-service:1.1.0
          ports:
            - {name: http, containerPort: 8081}
          envFrom:
            - configMapRef: {name: kafka}
          env:
            # A pod that is to stop serves on until no request is sent to it, and then finishes those it has.
            - {name: FAIRSHARE_SHUTDOWN_DELAY, value: 15s}
            - {name: FAIRSHARE_SHUTDOWN_TIMEOUT, value: 300s}
            - name: FAIRSHARE_DATABASE_URL
              valueFrom:
                secretKeyRef: {name: data-database, key: url}
            - name: FAIRSHARE_DATABASE_USER
              valueFrom:
                secretKeyRef: {name: data-database, key: user}
            - name: FAIRSHARE_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: data-database, key: password}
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
            requests: {cpu: 250m, memory: 1280Mi}
            limits: {cpu: "2", memory: 1280Mi}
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
  name: data-service
spec:
  selector: {app: data-service}
  ports:
    - {name: http, port: 8081, targetPort: http}
