namespace Vcvrp.Contracts;

/// <summary>A batch was refused whole. Exchange <c>order-batch-rejected</c>.</summary>
public sealed record OrderBatchRejected
{
    public required string BatchId { get; init; }

    public required int Revision { get; init; }

    public required IReadOnlyList<RequestError> Errors { get; init; }
}
