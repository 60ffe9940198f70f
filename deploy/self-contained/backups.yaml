# Dumps the data service's database each night. The reports are made again from it.
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: backups
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: {storage: 60Gi}
---
apiVersion: batch/v1
kind: CronJob
metadata:
  name: backup
spec:
  schedule: "0 8 * * *"
  timeZone: Etc/UTC
  concurrencyPolicy: Forbid
  jobTemplate:
    spec:
      # One that hangs would otherwise hold up all later ones.
      activeDeadlineSeconds: 21600
      template:
        metadata:
          labels: {app: backup}
        spec:
          restartPolicy: Never
          automountServiceAccountToken: false
          enableServiceLinks: false
          securityContext:
            runAsNonRoot: true
            runAsUser: 999
            fsGroup: 999
            seccompProfile: {type: RuntimeDefault}
          containers:
            - name: backup
              # pg_dump refuses a server that is newer than itself.
              image: postgres:18
              command: [bash, /script/backups]
              args: [make, /backups]
              env:
                - {name: KEEP, value: "14"}
                - {name: PGHOST, value: data-database-rw}
                - {name: PGDATABASE, value: data_service}
                - {name: PGSSLMODE, value: verify-full}
                - {name: PGSSLROOTCERT, value: /database/ca.crt}
                - name: PGUSER
                  valueFrom:
                    secretKeyRef: {name: data-database-app, key: username}
                - name: PGPASSWORD
                  valueFrom:
                    secretKeyRef: {name: data-database-app, key: password}
              resources:
                requests: {cpu: 100m, memory: 512Mi}
                limits: {memory: 1Gi}
              securityContext:
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities: {drop: [ALL]}
              volumeMounts:
                - {name: backups, mountPath: /backups}
                - {name: script, mountPath: /script, readOnly: true}
                - {name: database, mountPath: /database, readOnly: true}
          volumes:
            - name: backups
              persistentVolumeClaim: {claimName: backups}
            - name: script
              configMap: {name: backups}
            - name: database
              secret:
                secretName: data-database-ca
                items: [{key: ca.crt, path: ca.crt}]
