using Vcvrp.Contracts;

namespace Vcvrp.Solver.Explaining;

internal readonly record struct Explanation(UnassignedReason Reason, string Detail)
{
    public static Explanation Of(UnassignedReason reason, FormattableString detail) => new(reason, FormattableString.Invariant(detail));
}
