using System.Diagnostics;
using System.Globalization;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace Vcvrp.Benchmarks;

/// <summary>Keeps so many messages under way, and times each from its publication to the answer with its correlation id.</summary>
internal sealed class LoadGenerator(IChannel channel, string requests, Func<int, byte[]> body)
{
    private readonly System.Collections.Concurrent.ConcurrentDictionary<string, TaskCompletionSource<byte[]>> pending = [];
    private int sent;

    public async Task ListenAsync(string answers)
    {
        await DeclareAsync(channel, answers);
        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += (_, delivery) =>
        {
            _ = pending.TryRemove(delivery.BasicProperties.CorrelationId ?? "", out var answer)
                && answer.TrySetResult(delivery.Body.ToArray());
            return channel.BasicAckAsync(delivery.DeliveryTag, multiple: false).AsTask();
        };
        await channel.BasicConsumeAsync($"{answers}-queue", autoAck: false, consumer);
    }

    /// <summary>A fanout exchange into a quorum queue.</summary>
    public static async Task DeclareAsync(IChannel channel, string exchange)
    {
        await channel.ExchangeDeclareAsync(exchange, ExchangeType.Fanout, durable: true);
        await channel.QueueDeclareAsync($"{exchange}-queue", durable: true, exclusive: false,
            autoDelete: false, new Dictionary<string, object?> { ["x-queue-type"] = "quorum" });
        await channel.QueueBindAsync($"{exchange}-queue", exchange, "");
    }

    /// <returns>Messages a second.</returns>
    public async Task<double> FloodAsync(int count)
    {
        var clock = Stopwatch.StartNew();
        await Parallel.ForAsync(0, count, new ParallelOptions { MaxDegreeOfParallelism = 64 }, async (_, _) => await AskAsync());
        return count / clock.Elapsed.TotalSeconds;
    }

    public async Task<(TimeSpan Took, byte[] Answer)> AskAsync()
    {
        var (number, start) = (Interlocked.Increment(ref sent), Stopwatch.GetTimestamp());
        var id = number.ToString(CultureInfo.InvariantCulture);
        var answer = pending[id] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        await channel.BasicPublishAsync(
            requests, "", mandatory: true, new BasicProperties { Persistent = true, CorrelationId = id }, body(number));
        var received = await answer.Task.WaitAsync(TimeSpan.FromMinutes(1));
        return (Stopwatch.GetElapsedTime(start), received);
    }
}
