using Vcvrp.Solver.Loading;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>What the room that a unit takes is worth.</summary>
/// <param name="OfItems">Its place in a lane, by item type.</param>
/// <param name="PerWeight">Each gram of a vehicle's payload.</param>
/// <param name="PerUnit">Counting towards a vehicle's limit on units.</param>
internal sealed record LoadPrices(double[] OfItems, double PerWeight = 0, double PerUnit = 0)
{
    public double Of(Item item) => OfItems[item.Index] + PerWeight * item.Weight + PerUnit;

    /// <summary>For each vehicle type, a worth that no load of these units exceeds.</summary>
    public double[] MostWorth(LaneScope scope, int[] stock)
    {
        var lanes = scope.Kinds.Price(OfItems, stock);
        var (weight, units) = (scope.Problem.Items.Sum(item => item.Weight * stock[item.Index]), stock.Sum());
        return Array.ConvertAll(scope.Problem.VehicleTypes, type => scope.Kinds.Of(type).Sum(kind => lanes[kind].Value)
            + PerWeight * Math.Min(type.Hold.MaxWeight, weight) + PerUnit * Math.Min(type.Hold.MaxUnits, units));
    }
}
