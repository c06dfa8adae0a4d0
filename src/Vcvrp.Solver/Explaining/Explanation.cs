using Vcvrp.Contracts;

namespace Vcvrp.Solver.Explaining;

internal readonly record struct Explanation(UnassignedReason Reason, string Detail)
{
    public static Explanation Of(UnassignedReason reason, FormattableString detail) => new(reason, FormattableString.Invariant(detail));

    /// <summary>For units that a search left, with no proof that it had to.</summary>
    public Explanation Unproven() =>
        this with { Detail = $"{Detail} It is not proven that these units cannot go: a longer search might find a way." };
}
