using Vcvrp.Dispatch.Planning;

namespace Vcvrp.Dispatch.Outbox;

public interface IOutboxTransport
{
    /// <summary>False for a bus that forgets its messages when the process ends.</summary>
    bool IsDurable { get; }

    /// <summary>Returns once a queue holds the message, and throws otherwise.</summary>
    /// <exception cref="MessageRefusedException" />
    /// <exception cref="UnroutableMessageException" />
    Task SendAsync(OutgoingMessage message, CancellationToken cancellation);
}

public sealed record OutgoingMessage(Guid Id, MessageKind Kind, byte[] Body, Origin Origin)
{
    /// <summary>For <see cref="MessageKind.PlanWave"/>.</summary>
    public SolveLane? Lane { get; init; }

    /// <summary>For an inbound message that was put off.</summary>
    public DateTimeOffset? WaitingSince { get; init; }

    internal DateTime CreatedAt { get; init; }

    internal int Refusals { get; init; }
}
