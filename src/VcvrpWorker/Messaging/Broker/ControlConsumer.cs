using Microsoft.Extensions.Diagnostics.HealthChecks;
using RabbitMQ.Client;
using Vcvrp.Dispatch.Storage;
using VcvrpWorker.Messaging.Inbound;

namespace VcvrpWorker.Messaging.Broker;

/// <summary>
/// Subscribes to the control queue for as long as the database answers. The broker counts every return to the head of a queue against
/// the message, so during an outage the messages are better left where they are.
/// </summary>
internal sealed partial class ControlConsumer(
    BrokerSender sender, DeliveryHandler handler, IStoreSchema store, BusSettings settings, IHostApplicationLifetime lifetime,
    TimeProvider time, ILogger<ControlConsumer> logger) : BackgroundService, IHealthCheck
{
    private const string StoreIsAway = "The database is away.";

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan TimeToAnswer = TimeSpan.FromSeconds(5);

    private volatile string? trouble = "It is not started.";

    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
        Task.FromResult(trouble is { } reason ? HealthCheckResult.Unhealthy(reason) : HealthCheckResult.Healthy());

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(stoppingToken, lifetime.ApplicationStopping);
        var stopping = either.Token;
        while (!stopping.IsCancellationRequested)
        {
            string reason;
            try
            {
                reason = await StoreAnswersAsync(stopping) ? await ConsumeAsync(stopping) : StoreIsAway;
            }
            catch (Exception fault)
            {
                reason = fault.Message;
            }

            if (reason != trouble && !stopping.IsCancellationRequested)
            {
                LogWaiting(trouble = reason);
            }

            await Task.Delay(Pause, time, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <returns>Why it left the queue.</returns>
    private async Task<string> ConsumeAsync(CancellationToken stopping)
    {
        await sender.ConnectAsync(stopping);
        var connection = await BrokerAddress.Apply(settings, new ConnectionFactory()).CreateConnectionAsync("vcvrp control", stopping);
        await using var subscription = new ControlSubscription(connection, handler, logger);
        await subscription.StartAsync(stopping);
        trouble = null;
        for (var answeredAt = time.GetTimestamp(); subscription.IsOpen; await Task.Delay(Pause, time, stopping))
        {
            if (await StoreAnswersAsync(stopping))
            {
                answeredAt = time.GetTimestamp();
            }
            else if (!subscription.HoldsMessage || time.GetElapsedTime(answeredAt).TotalSeconds >= settings.HoldSeconds)
            {
                // Workers that wait in line leave at once, so that the message is not passed down the line.
                return StoreIsAway;
            }
        }

        return "The broker ended the subscription.";
    }

    private async Task<bool> StoreAnswersAsync(CancellationToken stopping)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        patience.CancelAfter(TimeToAnswer);
        try
        {
            await store.CheckAsync(patience.Token).WaitAsync(patience.Token);
            return true;
        }
        catch (Exception fault) when (fault is StoreUnavailableException or OperationCanceledException && !stopping.IsCancellationRequested)
        {
            return false;
        }
    }

    [LoggerMessage(LogLevel.Warning, "Control messages wait in their queue: {Reason}")]
    private partial void LogWaiting(string reason);
}
