# kubectl create secret generic vcvrp --from-literal=ConnectionStrings__Postgres=... \
#   --from-literal=ConnectionStrings__RabbitMq=... --from-literal=Vcvrp__ApiKey=...
apiVersion: apps/v1
kind: Deployment
metadata:
  name: vcvrp
spec:
  selector:
    matchLabels: { app: vcvrp }
  template:
    metadata:
      labels: { app: vcvrp }
    spec:
      terminationGracePeriodSeconds: 45
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: worker
          image: vcvrp:0.1.0
          envFrom:
            - secretRef: { name: vcvrp }
          env:
            # Two queues have searches, and each search needs a core: keep this at half the CPU limit.
            - { name: Vcvrp__Bus__SolveConcurrency, value: "1" }
          ports:
            - { name: http, containerPort: 8080 }
          resources:
            requests: { cpu: "2", memory: 512Mi }
            # Without a CPU limit, .NET takes the node's cores for the pod's own.
            limits: { cpu: "2", memory: 2Gi }
          startupProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 2
            failureThreshold: 30
          livenessProbe:
            httpGet: { path: /health/live, port: http }
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
---
apiVersion: v1
kind: Service
metadata:
  name: vcvrp
spec:
  selector: { app: vcvrp }
  ports:
    - { name: http, port: 80, targetPort: http }
