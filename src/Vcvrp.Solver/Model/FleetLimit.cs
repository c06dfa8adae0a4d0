namespace Vcvrp.Solver.Model;

/// <summary>
/// An availability or a ratio as one inequality: vehicles used, times their types' weights, add up to at most the bound.
/// The bound is negative where dispatched trips have used a ratio ahead of the vehicles that make up for it.
/// </summary>
internal sealed record FleetLimit(double[] Weights, double Bound)
{
    public const double Tolerance = 1e-9;

    /// <summary>Pinned trips that are planned apart count towards it, so it binds even a plan that adds nothing to it.</summary>
    public bool IsOwed { get; init; }

    public double Slack(ReadOnlySpan<int> used)
    {
        var slack = Bound;
        for (var type = 0; type < Weights.Length; type++)
        {
            slack -= Weights[type] * used[type];
        }

        return slack;
    }

    /// <summary>A plan that uses none of the limited types is never to blame.</summary>
    public bool Allows(ReadOnlySpan<int> used)
    {
        for (var type = 0; type < Weights.Length; type++)
        {
            if (Weights[type] > 0 && used[type] > 0)
            {
                return Slack(used) >= -Tolerance;
            }
        }

        return true;
    }
}
