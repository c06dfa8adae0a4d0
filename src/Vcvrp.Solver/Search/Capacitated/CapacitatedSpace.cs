using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>
/// A problem that is the textbook's capacitated one, with one vehicle type or several: each place gets one visit, one sum decides a
/// load, and every trip returns. All threads share it.
/// </summary>
internal sealed class CapacitatedSpace
{
    public const int MostPlaces = 2500;

    private const Rules CoveredRules = Rules.Capacity | Rules.FleetLimits | Rules.UnsplittableLines | Rules.Priorities;

    private readonly Problem problem;
    private readonly Parcel[] parcels;

    private CapacitatedSpace(SearchSpace space)
    {
        (problem, Legs) = (space.Problem, space.Problem.Legs);
        (Sizes, parcels) = (new long[Legs.Count], new Parcel[Legs.Count]);
        foreach (var (index, demand) in problem.Demands.Index())
        {
            Sizes[demand.Place] = space.LoadMeasure.Size(space.Units[index] * demand.Quantity);
            parcels[demand.Place] = new Parcel(index, demand.Quantity);
        }

        var ordered = Sizes.Sum();
        Tariffs =
        [
            .. problem.VehicleTypes.Select(type => new Tariff(
                Math.Min(ordered, space.LoadMeasure.Room(type.Hold, default)), type.FixedCost + space.VehiclePenalty, type.CostPerMetre)),
            default,
        ];
        NoVehicle = problem.VehicleTypes.Length;
    }

    public Legs Legs { get; }

    /// <summary>What each place gets.</summary>
    public long[] Sizes { get; }

    /// <summary>Of each vehicle type, and then of <see cref="NoVehicle"/>.</summary>
    public Tariff[] Tariffs { get; }

    /// <summary>The type of a route with no stops. It is smaller than any other, so opening a route is taking a larger vehicle.</summary>
    public int NoVehicle { get; }

    /// <returns>Null if the problem is of another kind.</returns>
    public static CapacitatedSpace? Of(SearchSpace space)
    {
        var (problem, types) = (space.Problem, space.Problem.VehicleTypes);
        var suits = problem.UsesOnly(CoveredRules) && space is { Splits: false, Stability: null }
            && problem.Legs is { HasTable: true, Count: <= MostPlaces, MissingShare: 0 } && HasOneLimit(space)
            && Array.TrueForAll(types, type => type.Returns && type.CostPerStop == types[0].CostPerStop);
        return suits ? new CapacitatedSpace(space) : null;
    }

    public Tour ToTour(int type, int[] stops) => new(problem.VehicleTypes[type], stops, Array.ConvertAll(stops, stop => parcels[stop]));

    /// <summary>Whether the sum that sizes are not measured in would let any vehicle carry everything.</summary>
    private static bool HasOneLimit(SearchSpace space)
    {
        var isByCount = space.LoadMeasure.Size(default(Cargo) with { Units = 1 }) > 0;
        var unmeasured = isByCount ? space.Problem.Ordered with { Units = 0 } : space.Problem.Ordered with { Weight = 0 };
        return Array.TrueForAll(space.Problem.VehicleTypes, type => type.Hold.Covers(unmeasured));
    }
}
