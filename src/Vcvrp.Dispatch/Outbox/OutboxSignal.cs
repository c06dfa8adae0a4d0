using System.Threading.Channels;

namespace Vcvrp.Dispatch.Outbox;

/// <summary>Wakes this process's relay when there is something to send. Signals that come close together count as one.</summary>
internal sealed class OutboxSignal(TimeProvider time)
{
    /// <summary>Timers round down, and a relay that wakes early finds nothing due.</summary>
    private static readonly TimeSpan TimerSlack = TimeSpan.FromMilliseconds(10);

    private readonly Dictionary<OutboxChannel, Channel<bool>> signals = Enum.GetValues<OutboxChannel>().ToDictionary(
        channel => channel, _ => Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite }));

    public void Raise(OutboxChannel channel, TimeSpan after)
    {
        if (after > TimeSpan.Zero)
        {
            _ = Task.Delay(after + TimerSlack, time).ContinueWith(_ => Raise(channel, TimeSpan.Zero), TaskScheduler.Default);
        }
        else
        {
            signals[channel].Writer.TryWrite(true);
        }
    }

    public async Task WaitAsync(OutboxChannel channel, TimeSpan atMost, CancellationToken cancellation)
    {
        using var timer = time.CreateTimer(_ => Raise(channel, TimeSpan.Zero), null, atMost, Timeout.InfiniteTimeSpan);
        await signals[channel].Reader.ReadAsync(cancellation);
    }
}
