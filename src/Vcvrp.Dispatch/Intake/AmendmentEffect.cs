using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Intake;

/// <summary>What an amendment does, or in a dry run would do.</summary>
/// <param name="Changes">A sentence for each thing that it changes.</param>
public sealed record AmendmentEffect(IReadOnlyList<string> Changes)
{
    /// <summary>What its moves add to the cost, before the other trips are planned again. Unset if it moves nothing.</summary>
    public double? CostChange { get; init; }

    /// <summary>The trips that it pins under a new id, since their load is new.</summary>
    public IReadOnlyList<ChangedTrip> Replaced { get; init; } = [];
}
