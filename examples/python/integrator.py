"""Sends a batch to vcvrp, or listens for its plans. Needs pika.

    python3 integrator.py publish FILE
    python3 integrator.py subscribe
"""
import json
import os
import sys
from pathlib import Path

import pika
from pika.adapters.blocking_connection import BlockingChannel


def publish(channel: BlockingChannel, path: str) -> None:
    # With confirms and "mandatory", this raises unless a worker's queue holds the batch.
    channel.confirm_delivery()
    properties = pika.BasicProperties(content_type="application/json", delivery_mode=2)
    channel.basic_publish("order-batch-received", "", Path(path).read_bytes(), properties, mandatory=True)


def subscribe(channel: BlockingChannel) -> None:
    channel.exchange_declare("dispatch-plan-ready", "fanout", durable=True)
    channel.queue_declare("example-plans", durable=True)
    channel.queue_bind("example-plans", "dispatch-plan-ready")
    newest: dict[str, int] = {}
    for delivery, _, body in channel.consume("example-plans"):
        document = json.loads(body)
        plan = document.get("message", document)
        # Plans may come twice or out of order: keep the highest version of each wave.
        if plan["version"] > newest.get(plan["waveId"], 0):
            newest[plan["waveId"]] = plan["version"]
            summary = plan["summary"]
            print(f"{plan['waveId']} version {plan['version']}: {summary['units']} units on {summary['vehicles']} vehicles", flush=True)
        channel.basic_ack(delivery.delivery_tag)


def main() -> None:
    address = os.environ.get("ConnectionStrings__RabbitMq", "amqp://guest:guest@127.0.0.1/")
    match sys.argv[1:]:
        case ["publish", path]:
            with pika.BlockingConnection(pika.URLParameters(address)) as connection:
                publish(connection.channel(), path)
        case ["subscribe"]:
            with pika.BlockingConnection(pika.URLParameters(address)) as connection:
                subscribe(connection.channel())
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    main()
