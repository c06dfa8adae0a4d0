using Vcvrp.Dispatch.Intake;

namespace Vcvrp.Dispatch.Storage.Rows;

/// <summary>An inbound message and what became of it.</summary>
internal sealed class MessageRow
{
    public required Guid MessageId { get; init; }

    public required MessageKind Kind { get; init; }

    public required Outcome Outcome { get; init; }

    /// <summary>The id of the batch, site, wave or trip that it is about.</summary>
    public required string Subject { get; init; }

    public required int? Revision { get; init; }

    public required string? WaveId { get; init; }

    /// <summary>Bytes, since a rejected message may hold what a text column cannot. Empty for a repeat.</summary>
    public required byte[] Body { get; init; }

    public required string? Errors { get; init; }

    public required string? CorrelationId { get; init; }

    public required DateTime ReceivedAt { get; init; }
}
