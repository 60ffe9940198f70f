# docs/operator/deployment.md says what a controller of another class must allow.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: gateway
spec:
  ingressClassName: traefik
  tls:
    - hosts: [fairshare.example.org]
      secretName: fairshare-tls
  rules:
    - host: fairshare.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: gateway
                port: {name: http}
