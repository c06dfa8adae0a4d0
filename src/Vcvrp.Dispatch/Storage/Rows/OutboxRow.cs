using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Planning;

namespace Vcvrp.Dispatch.Storage.Rows;

/// <summary>A message that the bus has not confirmed yet.</summary>
internal sealed record OutboxRow
{
    public required Guid MessageId { get; init; }

    public required MessageKind Kind { get; init; }

    public required OutboxChannel Channel { get; init; }

    public SolveLane? Lane { get; init; }

    /// <summary>Unset for a plan, whose row has the body.</summary>
    public byte[]? Body { get; init; }

    public Guid? PlanId { get; init; }

    public string? CorrelationId { get; init; }

    public string? TraceParent { get; init; }

    /// <summary>For an inbound message that is put off, when it first came.</summary>
    public DateTime? WaitingSince { get; init; }

    /// <summary>How often some subscriber has failed to take it, while the others got it.</summary>
    public int Refusals { get; init; }

    public required DateTime CreatedAt { get; init; }

    /// <summary>Not sent before this. A relay moves it ahead to claim the row, so a dead relay's claim lapses.</summary>
    public required DateTime DueAt { get; init; }
}
