using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Bounds;

/// <summary>A size for each item type, and for each vehicle type a capacity that none of its loads exceeds in those sizes.</summary>
internal sealed record Yardstick(double[] Sizes, double[] Capacities)
{
    /// <param name="problem">Whose vehicles.</param>
    /// <param name="sizes">Any sizes that are not negative.</param>
    /// <param name="stock">The units ordered of each item type.</param>
    /// <param name="kinds">If given, lanes are packed exactly rather than added up.</param>
    public static Yardstick Of(Problem problem, double[] sizes, int[] stock, LaneKinds? kinds)
    {
        var lanes = kinds?.Price(sizes, stock);
        var ordered = Array.FindAll(problem.Items, item => stock[item.Index] > 0 && sizes[item.Index] > 0);
        double Within(long limit, Func<Item, long> amount) => limit >= Measures.Unlimited ? double.PositiveInfinity
            : ordered.Select(item => amount(item) == 0 ? double.PositiveInfinity : sizes[item.Index] / amount(item) * limit)
                .DefaultIfEmpty().Max();

        return new Yardstick(sizes, Array.ConvertAll(problem.Vehicles, vehicle => new[]
        {
            ordered.Sum(item => sizes[item.Index] * stock[item.Index]),
            Within(vehicle.Hold.MaxUnits, _ => 1),
            Within(vehicle.Hold.MaxWeight, item => item.Weight),
            vehicle.Hold.HasDecks && lanes is not null
                ? kinds!.Of(vehicle).Sum(kind => lanes[kind].Value)
                : Within(vehicle.Hold.MaxLength, item => item.Length),
        }.Min()));
    }
}
