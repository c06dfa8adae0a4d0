namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>What a vehicle type holds and costs. Stops cost the same on every type, and so are left out.</summary>
internal readonly record struct Tariff(long Capacity, double FixedCost, double CostPerMetre)
{
    public double TripCost(long distance) => FixedCost + CostPerMetre * distance;

    /// <summary>With no branch, which would be mispredicted at every other insertion.</summary>
    public long Excess(long load) => (load - Capacity) & ((Capacity - load) >> 63);
}
