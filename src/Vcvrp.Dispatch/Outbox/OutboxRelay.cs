using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Vcvrp.Dispatch.Telemetry;

namespace Vcvrp.Dispatch.Outbox;

/// <summary>Moves messages from the outbox to the bus, and forgets each only once the bus has confirmed it.</summary>
internal sealed partial class OutboxRelay(
    OutboxTable table, OutboxSignal signal, UnboundChannels unbound, IOutboxTransport transport, DispatchSettings settings,
    TimeProvider time, ILogger<OutboxRelay> logger) : BackgroundService
{
    private const int RoundSize = 32;

    /// <summary>Between tries while sending fails, and between looks for what another process left behind.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    /// <summary>A round costs much the same for one message as for many, so in a rush the next one waits for some to gather.</summary>
    private static readonly TimeSpan Gathering = TimeSpan.FromMilliseconds(15);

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
                    await SendAsync(channel, claimed, stopping);
                }

                if (trouble is not null)
                {
                    LogResumed(channel);
                    trouble = null;
                }

                if (claimed.Count < limit)
                {
                    await Task.Delay(claimed.Count > 1 ? Gathering : TimeSpan.Zero, time, stopping);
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

    /// <summary>Throws if none of them got as far as a queue.</summary>
    private async Task SendAsync(OutboxChannel channel, IReadOnlyList<OutgoingMessage> messages, CancellationToken stopping)
    {
        using var lease = new CancellationTokenSource(OutboxTable.Lease, time);
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(stopping, lease.Token);
        var faults = await Task.WhenAll(messages.Select(message => TrySendAsync(message, patience.Token)));
        var sends = messages.Zip(faults, (message, fault) => (Message: message, Fault: fault)).ToList();

        // An event that is not confirmed in time may have reached some subscribers, just as one that is refused.
        var isEvent = channel != OutboxChannel.Work;
        var refused = sends.FindAll(send => isEvent
            && (send.Fault is MessageRefusedException || (send.Fault is OperationCanceledException && !stopping.IsCancellationRequested)));
        var unsent = sends.Where(send => send.Fault is not null).Except(refused).ToList();
        unbound[channel] = isEvent && faults.All(fault => fault is UnroutableMessageException);

        // Recorded even while stopping, which spares the next worker both repeats and the wait for a claim to lapse.
        await table.RemoveAsync([.. sends.Where(send => send.Fault is null).Select(send => send.Message.Id)], CancellationToken.None);
        await table.BackOffAsync(refused.Select(send => send.Message), CancellationToken.None);
        await table.ReleaseAsync([.. unsent.Select(send => send.Message.Id)], CancellationToken.None);
        if (refused.Count > 0)
        {
            LogRefused(refused.Count, channel, refused[0].Fault!.Message);
        }

        if (unbound[channel])
        {
            await DropExpiredAsync(channel, messages[0], stopping);
        }

        if (unsent.Count == messages.Count)
        {
            ExceptionDispatchInfo.Throw(faults[0]!);
        }
    }

    /// <summary>Only on the broker's word that nobody is bound, so no outage makes an event expire.</summary>
    private async Task DropExpiredAsync(OutboxChannel channel, OutgoingMessage returned, CancellationToken stopping)
    {
        var cutoff = time.GetUtcNow().UtcDateTime.AddHours(-settings.UnboundEventHours);
        if (returned.CreatedAt <= cutoff)
        {
            LogDropped(await table.DropAsync(channel, cutoff, stopping), channel, settings.UnboundEventHours);
        }
    }

    private async Task<Exception?> TrySendAsync(OutgoingMessage message, CancellationToken cancellation)
    {
        using var span = DispatchTracing.Start($"publish {message.Kind}", ActivityKind.Producer, message.Origin);
        try
        {
            await transport.SendAsync(message with { Origin = message.Origin.UnderCurrentSpan() }, cancellation);
            return null;
        }
        catch (Exception fault)
        {
            return fault;
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Count} events of outbox channel {Channel} are put off: {Reason}")]
    private partial void LogRefused(int count, OutboxChannel channel, string reason);

    [LoggerMessage(LogLevel.Warning, "Dropped {Count} events of outbox channel {Channel} that found no subscriber in {Hours} hours")]
    private partial void LogDropped(int count, OutboxChannel channel, double hours);

    [LoggerMessage(LogLevel.Warning, "Outbox channel {Channel} is waiting: {Reason}")]
    private partial void LogWaiting(OutboxChannel channel, string reason);

    [LoggerMessage(LogLevel.Information, "Outbox channel {Channel} is moving again")]
    private partial void LogResumed(OutboxChannel channel);
}
