using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Bounds;

/// <summary>
/// A trip costs at least the way to its farthest stop, so each unit owes its share of a full vehicle sent to its own place.
/// That holds for any sizes of the item types and any prices on the fleet limits, so both are tuned to make the sum large.
/// </summary>
internal sealed class RadialBound
{
    private const long MostPricingWork = 20_000_000;
    private const long TuningWork = 1_500_000_000;

    private readonly Problem problem;
    private readonly Obligation obligation;
    private readonly int[] stock;
    private readonly LaneKinds? kinds;
    private readonly double[] limitPrices;
    private readonly Deadline deadline;
    private long workLeft = TuningWork;

    private RadialBound(Problem problem, Schedule schedule, Deadline deadline)
    {
        (this.problem, this.deadline, obligation) = (problem, deadline, new Obligation(problem, schedule));
        stock = problem.UnitsByItem();
        kinds = problem.HasDecks && new LaneKinds(problem) is { PricingWork: <= MostPricingWork } lanes ? lanes : null;
        limitPrices = new double[problem.FleetLimits.Length];
        workLeft = Math.Min(workLeft, 2_000_000L * problem.Demands.Length);
    }

    private bool IsTired => workLeft <= 0 || deadline.HasPassed;

    /// <param name="problem">What to bound.</param>
    /// <param name="incumbent">Says how much must be delivered, and is told the bound.</param>
    /// <param name="deadline">Ends the tuning early.</param>
    /// <param name="tunesSizes">Tuning sizes takes nearly all the time, since each trial packs every kind of lane again.</param>
    public static void Prove(Problem problem, Incumbent incumbent, Deadline deadline, bool tunesSizes = true)
    {
        var bound = new RadialBound(problem, incumbent.Best, deadline);
        Yardstick[] plain = [bound.Measure(_ => 1), bound.Measure(item => item.Length), bound.Measure(item => item.Weight)];
        var cost = bound.Tune(plain.MaxBy(bound.Cost)!, incumbent.Best.Cost / Math.Max(1, incumbent.Best.Tours.Count), tunesSizes);
        var vehicles = plain.Max(bound.Vehicles);
        incumbent.Prove(Math.Max(cost, ArrivalBound.Cost(problem, bound.obligation, vehicles)) * (1 - 1e-12), vehicles);
    }

    private Yardstick Measure(Func<Item, double> size)
    {
        workLeft -= kinds?.PricingWork ?? 0;
        return Yardstick.Of(problem, [.. problem.Items.Select(size)], stock, kinds);
    }

    /// <summary>Climbs by single changes, with steps that shrink.</summary>
    private double Tune(Yardstick yardstick, double tripCost, bool tunesSizes)
    {
        var best = Cost(yardstick);
        for (var step = 0.16; step > 0.004 && !IsTired; step /= 2)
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
            var mean = yardstick.Sizes.Average();
            while (Resize(item => yardstick.Sizes[item.Index] + step * mean))
            {
            }

            foreach (var changed in problem.Items.Where(item => stock[item.Index] > 0 && problem.Items.Length > 1))
            {
                _ = Resize(item => yardstick.Sizes[item.Index] * (item == changed ? 1 + step / 2 : 1))
                    || Resize(item => yardstick.Sizes[item.Index] * (item == changed ? 1 - step / 2 : 1));
            }
        }

        return best;

        bool Improves(Yardstick trial)
        {
            var cost = Cost(trial);
            var improves = cost > best * (1 + 1e-6) + 1e-9;
            (best, yardstick) = improves ? (cost, trial) : (best, yardstick);
            return improves;
        }

        bool Resize(Func<Item, double> size) => !IsTired && Improves(Measure(size));

        bool Reprice(int limit, double change)
        {
            var before = limitPrices[limit];
            limitPrices[limit] = Math.Max(0, before + change);
            var improves = !IsTired && Improves(yardstick);
            limitPrices[limit] = improves ? limitPrices[limit] : before;
            return improves;
        }
    }

    private double Cost(Yardstick yardstick)
    {
        workLeft -= 50L * problem.Demands.Length * problem.Vehicles.Length;
        var fixedCosts = Array.ConvertAll(problem.Vehicles, vehicle =>
            vehicle.FixedCost + problem.FleetLimits.Select((limit, index) => limit.Weights[vehicle.Index] * limitPrices[index]).Sum());

        // A vehicle that earns more from the prices than it costs would be sent for ever.
        if (problem.Vehicles.Any(
            vehicle => fixedCosts[vehicle.Index] < 0 && problem.Demands.Any(demand => Trip(vehicle, demand.Place) < 0)))
        {
            return 0;
        }

        var total = -problem.FleetLimits.Select((limit, index) => Math.Max(0, limit.Bound) * limitPrices[index]).Sum();
        foreach (var demands in obligation.Whole)
        {
            var (size, carriers) = (0.0, 0UL);
            foreach (var demand in demands)
            {
                (size, carriers) = (size + yardstick.Sizes[demand.Item] * demand.Quantity, carriers | demand.Vehicles);
            }

            total += Owed(demands[0].Place, size, carriers, leastStops: 1);
        }

        return total + obligation.CheapestChoice(
            demand => Owed(demand.Place, yardstick.Sizes[demand.Item], demand.Vehicles, leastStops: null));

        double Trip(Vehicle vehicle, int place) => problem.Reach.ShortestTrip(place, vehicle.Returns) is { } metres
            ? fixedCosts[vehicle.Index] + vehicle.CostPerMetre * metres
            : double.PositiveInfinity;

        double Owed(int place, double size, ulong carriers, int? leastStops)
        {
            var least = double.PositiveInfinity;
            foreach (var vehicle in problem.Vehicles)
            {
                if ((carriers & vehicle.Bit) != 0)
                {
                    var loads = yardstick.Capacities[vehicle.Index] > 0 ? size / yardstick.Capacities[vehicle.Index] : 0;
                    var stops = leastStops is { } fewest ? Math.Max(fewest, loads) : 0;
                    least = Math.Min(least, loads * Trip(vehicle, place) + stops * vehicle.CostPerStop);
                }
            }

            return least;
        }
    }

    /// <summary>The largest vehicles in the yard, filled to the brim.</summary>
    private int Vehicles(Yardstick yardstick)
    {
        var left = obligation.Whole.Sum(demands => demands.Sum(demand => yardstick.Sizes[demand.Item] * demand.Quantity))
            + obligation.CheapestChoice(demand => yardstick.Sizes[demand.Item]);
        var vehicles = 0.0;
        foreach (var vehicle in problem.Vehicles.OrderByDescending(vehicle => yardstick.Capacities[vehicle.Index]))
        {
            var capacity = yardstick.Capacities[vehicle.Index];
            var taken = capacity > 0 ? Math.Clamp(left / capacity, 0, vehicle.Available) : 0;
            (vehicles, left) = (vehicles + taken, left - taken * capacity);
        }

        return (int)Math.Ceiling(vehicles - 1e-6);
    }
}
