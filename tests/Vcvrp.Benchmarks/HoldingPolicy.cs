namespace Vcvrp.Benchmarks;

/// <summary>How a dispatcher offers an order before its last day.</summary>
/// <param name="Name">For the table.</param>
/// <param name="HoldCost">For each unit; null if it must go.</param>
internal sealed record HoldingPolicy(string Name, Func<HoldingPolicy.Waiting, double?> HoldCost)
{
    /// <summary>The planner hears of an order only on its last day.</summary>
    public bool OffersOnlyDue { get; init; }

    /// <param name="Share">A unit's part of the cost of a full trip straight to its dealer.</param>
    /// <param name="DaysWaited">0 on the day of the order.</param>
    /// <param name="DaysLeft">1 on the day before its last.</param>
    internal readonly record struct Waiting(double Share, int DaysWaited, int DaysLeft);
}
