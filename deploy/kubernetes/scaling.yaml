# Needs KEDA. At least one worker always runs, for the outbox and the page.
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
  triggers:
    - type: rabbitmq
      metadata: { hostFromEnv: ConnectionStrings__RabbitMq, protocol: amqp, mode: QueueLength, queueName: vcvrp-batches, value: "200" }
    - type: rabbitmq
      metadata: { hostFromEnv: ConnectionStrings__RabbitMq, protocol: amqp, mode: QueueLength, queueName: vcvrp-plan-instant, value: "100" }
    - type: rabbitmq
      metadata: { hostFromEnv: ConnectionStrings__RabbitMq, protocol: amqp, mode: QueueLength, queueName: vcvrp-plan-brief, value: "4" }
    - type: rabbitmq
      metadata: { hostFromEnv: ConnectionStrings__RabbitMq, protocol: amqp, mode: QueueLength, queueName: vcvrp-plan-lengthy, value: "1" }
