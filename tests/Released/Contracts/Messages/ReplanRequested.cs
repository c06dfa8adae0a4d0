namespace Vcvrp.Contracts;

/// <summary>Plans a wave again against today's site. Exchange <c>replan-requested</c>.</summary>
public sealed record ReplanRequested
{
    public required string WaveId { get; init; }

    public PlanOptions? Options { get; init; }
}
