namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>The totals of one route of a <see cref="Draft"/>.</summary>
internal struct DraftRoute
{
    /// <summary>Where it was copied from.</summary>
    public int Slot;

    public int FirstLeg;
    public int Type;
    public int Stops;
    public long Load;
    public long Distance;

    /// <summary>With the penalty for its excess load.</summary>
    public double Cost;

    public readonly double CostOn(in Tariff tariff, double excessPrice) => tariff.TripCost(Distance) + excessPrice * tariff.Excess(Load);
}
