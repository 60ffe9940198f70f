# Adds real roads to an overlay that lists this folder under "components". docs/operator/deployment.md says how.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - patch: |
      apiVersion: apps/v1
      kind: Deployment
      metadata:
        name: data-service
      spec:
        template:
          spec:
            containers:
              - name: data-service
                env:
                  - {name: FAIRSHARE_ROADS_FILE, value: /roads/extract.osm.pbf}
                volumeMounts:
                  - {name: roads, mountPath: /roads, readOnly: true}
            volumes:
              - name: roads
                persistentVolumeClaim: {claimName: roads, readOnly: true}
