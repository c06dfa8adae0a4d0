using Microsoft.Extensions.Diagnostics.HealthChecks;
using VcvrpWorker.Messaging.Inbound;

namespace VcvrpWorker.Messaging.Broker;

/// <summary>
/// Starts the consumers once their queues exist, and replaces them when they stay in trouble. Left to itself, MassTransit waits ever
/// longer between tries and gives up on some faults: a refused login, or two workers declaring a queue at once on RabbitMQ 3.10.
/// </summary>
internal sealed partial class ConsumerKeeper(
    BrokerSender sender, DeliveryHandler handler, BusSettings settings, IHostApplicationLifetime lifetime, TimeProvider time,
    ILoggerFactory loggers) : BackgroundService, IHealthCheck
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    /// <summary>Enough for MassTransit to mend one queue's consumer without disturbing the solves on the others.</summary>
    private static readonly TimeSpan TimeToRecover = TimeSpan.FromSeconds(10);

    private readonly ILogger logger = loggers.CreateLogger<ConsumerKeeper>();
    private volatile BrokerConsumers? running;

    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        var trouble = running is { } consumers ? consumers.Trouble : "The consumers are not started.";
        return Task.FromResult(trouble is null ? HealthCheckResult.Healthy() : HealthCheckResult.Unhealthy(trouble));
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // The host stops its services one by one, and messages should go back before it gets to this one.
        using var either = CancellationTokenSource.CreateLinkedTokenSource(stoppingToken, lifetime.ApplicationStopping);
        var stopping = either.Token;
        string? trouble = null;
        while (!stopping.IsCancellationRequested)
        {
            try
            {
                LogWaiting(trouble = await ConsumeAsync(stopping));
            }
            catch (Exception fault)
            {
                if (trouble != fault.Message && !stopping.IsCancellationRequested)
                {
                    LogWaiting(trouble = fault.Message);
                }
            }

            await Task.Delay(Pause, time, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <returns>The trouble that lasted too long.</returns>
    private async Task<string> ConsumeAsync(CancellationToken stopping)
    {
        await sender.ConnectAsync(stopping);
        await using var consumers = new BrokerConsumers(handler, settings, loggers, stopping);
        await consumers.StartAsync();
        running = consumers;
        try
        {
            return await WatchAsync(consumers, stopping);
        }
        finally
        {
            running = null;
        }
    }

    private async Task<string> WatchAsync(BrokerConsumers consumers, CancellationToken stopping)
    {
        for (var healthyAt = time.GetTimestamp(); ; await Task.Delay(Pause, time, stopping))
        {
            // A broker may come back empty, and only the sender declares the parked queue and the events' exchanges.
            await ((Task)sender.ConnectAsync(stopping)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (consumers.Trouble is not { } trouble)
            {
                healthyAt = time.GetTimestamp();
            }
            else if (time.GetElapsedTime(healthyAt) >= TimeToRecover)
            {
                return trouble;
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "The consumers will be started again: {Reason}")]
    private partial void LogWaiting(string reason);
}
