# Needs KEDA. At least one worker always runs, for the outbox and the page.
#
# A wave's message is unacknowledged while it is solved. KEDA counts those only over RabbitMQ's management API, not over AMQP:
# kubectl create secret generic vcvrp-scaler --from-literal=host=https://USER:SECRET@BROKER:15671/VHOST
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: vcvrp
spec:
  secretTargetRef:
    - { parameter: host, name: vcvrp-scaler, key: host }
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: vcvrp
spec:
  scaleTargetRef: { name: vcvrp }
  minReplicaCount: 2
  maxReplicaCount: 10
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # A stopped worker's search starts again elsewhere, so wait out the longest solve before scaling down.
        scaleDown: { stabilizationWindowSeconds: 1800 }
  # Each value is the messages for one worker, waiting or in hand. A lengthy solve should not wait, so its value is SolveConcurrency.
  triggers:
    - type: rabbitmq
      authenticationRef: { name: vcvrp }
      metadata: { protocol: http, mode: QueueLength, queueName: vcvrp-batches, value: "200" }
    - type: rabbitmq
      authenticationRef: { name: vcvrp }
      metadata: { protocol: http, mode: QueueLength, queueName: vcvrp-plan-instant, value: "100" }
    - type: rabbitmq
      authenticationRef: { name: vcvrp }
      metadata: { protocol: http, mode: QueueLength, queueName: vcvrp-plan-brief, value: "4" }
    - type: rabbitmq
      authenticationRef: { name: vcvrp }
      metadata: { protocol: http, mode: QueueLength, queueName: vcvrp-plan-lengthy, value: "1" }
