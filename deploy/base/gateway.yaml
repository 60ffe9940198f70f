apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
spec:
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels: {app: gateway}
  template:
    metadata:
      labels: {app: gateway}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      # It outlasts the delay and the timeout below.
      terminationGracePeriodSeconds: 330
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: gateway
          image: fairshare/gateway:1.1.0
          ports:
            - {name: http, containerPort: 8080}
            - {name: metrics, containerPort: 9000}
          envFrom:
            - configMapRef: {name: sign-in}
          env:
            # A pod that is to stop serves on until no request is sent to it, and then finishes those it has.
            - {name: FAIRSHARE_SHUTDOWN_DELAY, value: 15s}
            - {name: FAIRSHARE_SHUTDOWN_TIMEOUT, value: 300s}
            - name: FAIRSHARE_DATA_SERVICE_URL
              value: http://data-service:8081
            - name: FAIRSHARE_REPORT_SERVICE_URL
              value: http://report-service:8083
            - name: FAIRSHARE_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: {name: fairshare, key: FAIRSHARE_ADMIN_TOKEN}
            - name: FAIRSHARE_TOKEN_PRIVATE_KEY
              valueFrom:
                secretKeyRef: {name: fairshare, key: FAIRSHARE_TOKEN_PRIVATE_KEY}
            - name: FAIRSHARE_OIDC_CLIENT_SECRET
              valueFrom:
                secretKeyRef: {name: fairshare, key: FAIRSHARE_OIDC_CLIENT_SECRET, optional: true}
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
            requests: {cpu: 100m, memory: 512Mi}
            limits: {cpu: "1", memory: 512Mi}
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
  name: gateway
spec:
  selector: {app: gateway}
  ports:
    - {name: http, port: 8080, targetPort: http}
