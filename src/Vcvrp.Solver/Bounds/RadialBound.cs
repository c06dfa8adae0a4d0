using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds;

/// <summary>
/// A trip costs at least the way to its farthest stop, so each unit owes its share of a full vehicle sent to its own place.
/// That holds for any sizes of the item types and any prices on the fleet limits, so both are tuned to make the sum large.
/// </summary>
internal sealed class RadialBound
{
    /// <summary>
    /// These only forbid trips or limit the fleet, and a trip costs at least what its distance and stops do. A unit that may be held owes
    /// the lesser of its share and its hold cost. Ways are measured from the nearest depot, and a truck's empty runs only add to them.
    /// </summary>
    private const Rules CoveredRules = Rules.Capacity | Rules.Decks | Rules.TimeWindows | Rules.RouteLimits | Rules.FleetLimits
        | Rules.SiteDependencies | Rules.VisitLimits | Rules.UnsplittableLines | Rules.Priorities
        | Rules.Positions | Rules.DeckAccess | Rules.Reloads | Rules.LoadFactors | Rules.WorkingTimes | Rules.TimeCosts
        | Rules.Holding | Rules.Depots | Rules.Trucks;

    private readonly Problem problem;
    private readonly RequiredDemand required;
    private readonly int[] stock;
    private readonly bool[] isRequired;
    private readonly LaneKinds? kinds;
    private readonly double[] limitPrices;
    private readonly Deadline deadline;
    private long workLeft;

    private RadialBound(Problem problem, Solution solution, Deadline deadline)
    {
        (this.problem, this.deadline, required) = (problem, deadline, new RequiredDemand(problem, solution));
        stock = problem.UnitsByItem();
        isRequired = new bool[problem.Places.Length];
        Array.ForEach(required.Whole, demands => isRequired[demands[0].Place] = true);
        kinds = LaneKinds.IfAffordable(problem);
        limitPrices = new double[problem.FleetLimits.Length];
        workLeft = Math.Min(problem.Parameters.BoundTuningWork, 2_000_000L * problem.Demands.Length);
    }

    private bool IsOutOfEffort => workLeft <= 0 || deadline.HasPassed;

    /// <param name="problem">What to bound.</param>
    /// <param name="incumbent">Says how much must be delivered, and is told the bound.</param>
    /// <param name="deadline">Ends the tuning early.</param>
    /// <param name="tunesSizes">Tuning sizes takes nearly all the time, since each trial packs every kind of lane again.</param>
    public static void Prove(Problem problem, Incumbent incumbent, Deadline deadline, bool tunesSizes = true)
    {
        if (!problem.UsesOnly(CoveredRules))
        {
            return;
        }

        var bound = new RadialBound(problem, incumbent.Best, deadline);
        SurrogateCapacity[] plain = [bound.Measure(_ => 1), bound.Measure(item => item.Length), bound.Measure(item => item.Weight)];
        var tripCost = (incumbent.Best.Cost - incumbent.Best.HoldCost) / Math.Max(1, incumbent.Best.Tours.Count);
        var cost = bound.Tune(plain.MaxBy(bound.Cost)!, tripCost, tunesSizes);
        var trips = plain.Max(bound.Trips);

        // One truck may make all the trips.
        var vehicles = problem.Rules.HasFlag(Rules.Trucks) ? 0 : trips;
        incumbent.Prove(Math.Max(cost, ArrivalBound.Cost(problem, bound.required, trips)) * (1 - 1e-12), vehicles);
    }

    private SurrogateCapacity Measure(Func<Item, double> size)
    {
        workLeft -= kinds?.PricingWork ?? 0;
        return SurrogateCapacity.Of(problem, [.. problem.Items.Select(size)], stock, kinds);
    }

    /// <summary>Climbs by single changes, with steps that shrink.</summary>
    private double Tune(SurrogateCapacity surrogate, double tripCost, bool tunesSizes)
    {
        var best = Cost(surrogate);
        for (var step = 0.16; step > 0.004 && !IsOutOfEffort; step /= 2)
        {
            for (var limit = 0; limit < limitPrices.Length; limit++)
            {
                while (Reprice(limit, step * tripCost) || Reprice(limit, -step * tripCost))
                {
                }
            }

            if (!tunesSizes)
            {
                continue;
            }

            // Capacity follows the item types that pack best, so the others can be sized up until they match.
            var mean = surrogate.Sizes.Average();
            while (Resize(item => surrogate.Sizes[item.Index] + step * mean))
            {
            }

            foreach (var changed in problem.Items.Where(item => stock[item.Index] > 0 && problem.Items.Length > 1))
            {
                _ = Resize(item => surrogate.Sizes[item.Index] * (item == changed ? 1 + step / 2 : 1))
                    || Resize(item => surrogate.Sizes[item.Index] * (item == changed ? 1 - step / 2 : 1));
            }
        }

        return best;

        bool Improves(SurrogateCapacity trial)
        {
            var cost = Cost(trial);
            var improves = cost > best * (1 + 1e-6) + 1e-9;
            (best, surrogate) = improves ? (cost, trial) : (best, surrogate);
            return improves;
        }

        bool Resize(Func<Item, double> size) => !IsOutOfEffort && Improves(Measure(size));

        bool Reprice(int limit, double change)
        {
            var before = limitPrices[limit];
            limitPrices[limit] = Math.Max(0, before + change);
            var improves = !IsOutOfEffort && Improves(surrogate);
            limitPrices[limit] = improves ? limitPrices[limit] : before;
            return improves;
        }
    }

    private double Cost(SurrogateCapacity surrogate)
    {
        workLeft -= 50L * problem.Demands.Length * problem.VehicleTypes.Length;
        var fixedCosts = Array.ConvertAll(problem.VehicleTypes, type =>
            type.FixedCost + problem.FleetLimits.Select((limit, index) => limit.Weights[type.Index] * limitPrices[index]).Sum());

        // A vehicle that earns more from the prices than it costs would be sent for ever.
        bool Earns(VehicleType type) => fixedCosts[type.Index] < 0 && problem.Demands.Any(demand => Trip(type, demand.Place) < 0);
        if (problem.VehicleTypes.Any(Earns))
        {
            return 0;
        }

        var total = -problem.FleetLimits.Select((limit, index) => Math.Max(0, limit.Bound) * limitPrices[index]).Sum();
        foreach (var demands in required.Whole)
        {
            var (size, allowedTypes) = (0.0, 0UL);
            foreach (var demand in demands)
            {
                (size, allowedTypes) = (size + surrogate.Sizes[demand.Item] * demand.Quantity, allowedTypes | demand.AllowedTypes);
            }

            total += Owed(demands[0].Place, size, allowedTypes, leastStops: 1);
        }

        foreach (var demand in required.Holdable)
        {
            // Where a place's first stop has been counted in full, these units may share it.
            var share = Owed(demand.Place, surrogate.Sizes[demand.Item], demand.AllowedTypes, isRequired[demand.Place] ? null : 0);
            total += demand.Quantity * Math.Min(demand.HoldCost.GetValueOrDefault(), share);
        }

        return total + required.CheapestChoice(
            demand => Owed(demand.Place, surrogate.Sizes[demand.Item], demand.AllowedTypes, leastStops: null));

        double Trip(VehicleType type, int place) => problem.Reach.ShortestTrip(place, type.Returns) is { } metres
            ? fixedCosts[type.Index] + type.CostPerMetre * metres
            : double.PositiveInfinity;

        double Owed(int place, double size, ulong allowedTypes, int? leastStops)
        {
            var least = double.PositiveInfinity;
            foreach (var type in problem.VehicleTypes)
            {
                if ((allowedTypes & type.Bit) != 0)
                {
                    var loads = surrogate.Capacities[type.Index] > 0 ? size / surrogate.Capacities[type.Index] : 0;
                    var stops = leastStops is { } fewest ? Math.Max(fewest, loads) : 0;
                    least = Math.Min(least, loads * Trip(type, place) + stops * type.CostPerStop);
                }
            }

            return least;
        }
    }

    /// <summary>The largest vehicles in the yard, filled to the brim.</summary>
    private int Trips(SurrogateCapacity surrogate)
    {
        var left = required.Whole.Sum(demands => demands.Sum(demand => surrogate.Sizes[demand.Item] * demand.Quantity))
            + required.CheapestChoice(demand => surrogate.Sizes[demand.Item]);
        var vehicles = 0.0;
        foreach (var type in problem.VehicleTypes.OrderByDescending(type => surrogate.Capacities[type.Index]))
        {
            var capacity = surrogate.Capacities[type.Index];
            var taken = capacity > 0 ? Math.Clamp(left / capacity, 0, type.Available) : 0;
            (vehicles, left) = (vehicles + taken, left - taken * capacity);
        }

        return (int)Math.Ceiling(vehicles - 1e-6);
    }
}
