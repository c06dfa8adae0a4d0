using System.Diagnostics;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Vcvrp.Dispatch.Telemetry;

namespace Vcvrp.Dispatch.Outbox;

/// <summary>Moves messages from the outbox to the bus, and forgets each only once the bus has confirmed it.</summary>
internal sealed partial class OutboxRelay(
    OutboxTable table, OutboxSignal signal, IOutboxTransport transport, TimeProvider time, ILogger<OutboxRelay> logger) : BackgroundService
{
    private const int RoundSize = 32;

    /// <summary>Between tries while sending fails, and between looks for what another process left behind.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(Enum.GetValues<OutboxChannel>().Select(channel => RelayAsync(channel, stoppingToken)));

    private async Task RelayAsync(OutboxChannel channel, CancellationToken stopping)
    {
        string? trouble = null;
        while (!stopping.IsCancellationRequested)
        {
            try
            {
                // While nothing gets through, one message probes for all, however many are waiting.
                var limit = trouble is null ? RoundSize : 1;
                var claimed = await table.ClaimAsync(channel, limit, stopping);
                if (claimed.Count > 0)
                {
                    await SendAsync(claimed, stopping);
                }

                if (trouble is not null)
                {
                    LogResumed(channel);
                    trouble = null;
                }

                if (claimed.Count < limit)
                {
                    await signal.WaitAsync(channel, Pause, stopping);
                }
            }
            catch (Exception fault)
            {
                if (trouble != fault.Message && !stopping.IsCancellationRequested)
                {
                    LogWaiting(channel, trouble = fault.Message);
                }

                await Task.Delay(Pause, time, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    /// <summary>Throws if none of them could be sent.</summary>
    private async Task SendAsync(IReadOnlyList<OutgoingMessage> messages, CancellationToken stopping)
    {
        using var lease = new CancellationTokenSource(OutboxTable.Lease, time);
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(stopping, lease.Token);
        var sends = messages.Select(message => (message.Id, Task: SendAsync(message, patience.Token))).ToList();
        await Task.WhenAll(sends.Select(send => send.Task)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        // Recorded even while stopping, which spares the next worker both repeats and the wait for a claim to lapse.
        var outcomes = sends.ToLookup(send => send.Task.IsCompletedSuccessfully, send => send.Id);
        await table.RemoveAsync([.. outcomes[true]], CancellationToken.None);
        await table.ReleaseAsync([.. outcomes[false]], CancellationToken.None);
        if (!outcomes.Contains(true))
        {
            await sends[0].Task;
        }
    }

    private async Task SendAsync(OutgoingMessage message, CancellationToken cancellation)
    {
        using var span = DispatchTracing.Start($"publish {message.Kind}", ActivityKind.Producer, message.Origin);
        await transport.SendAsync(message with { Origin = message.Origin.UnderCurrentSpan() }, cancellation);
    }

    [LoggerMessage(LogLevel.Warning, "Outbox channel {Channel} is waiting: {Reason}")]
    private partial void LogWaiting(OutboxChannel channel, string reason);

    [LoggerMessage(LogLevel.Information, "Outbox channel {Channel} is moving again")]
    private partial void LogResumed(OutboxChannel channel);
}
