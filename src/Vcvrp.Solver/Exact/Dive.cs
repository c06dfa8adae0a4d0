using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Exact;

/// <summary>Rounds the relaxation a few vehicles at a time, the surest first, and solves it again for what remains.</summary>
internal sealed class Dive(Problem problem, LaneModel relaxation, Dice dice) : IDisposable
{
    private const int PricingRounds = 3;

    /// <summary>The share of the remaining vehicles settled between two solves.</summary>
    private const double Pace = 0.1;

    /// <summary>Long runs are settled last, since they pass more places and so can take more of what is left over.</summary>
    private const double ShortRunsFirst = 0.5;

    /// <summary>Corridors that the relaxation does not use are left out, for speed, until so few vehicles remain.</summary>
    private const double LastVehicles = 5;

    private readonly Rounding rounding = new(problem);
    private LaneModel model = relaxation.Slimmed(relaxation.Blocks.Where(block => VehiclesIn(block) > 1e-6), new LaneKinds(problem));

    /// <param name="mostVehicles">Infinite for no limit.</param>
    /// <param name="reserve">Of those, how much to hold back, since the last vehicles never pack as well as the relaxation.</param>
    /// <param name="deadline">Ends the dive where it is.</param>
    /// <returns>The tours settled, which may leave some units.</returns>
    public List<Tour> Run(double mostVehicles, double reserve, Deadline deadline)
    {
        if (!Resolve(mostVehicles, ref reserve, deadline))
        {
            return [];
        }

        var caps = problem.FleetLimits.Select(WholeVehiclesUnder).ToArray();
        do
        {
            Restate(caps);
        }
        while (Resolve(mostVehicles, ref reserve, deadline) && Settle() && rounding.Left.AsSpan().ContainsAnyExcept(0));

        var rerouting = new Rerouting(problem, [.. relaxation.Blocks.Select(block => block.Corridor)], dice);
        return rerouting.Run([.. rounding.Runs], [.. rounding.Tours], deadline) is { } tours
            ? [.. tours.Where(tour => tour.Stops.Length > 0)]
            : rounding.Tours;
    }

    public void Dispose() => model.Dispose();

    private static double VehiclesIn(LaneModel.Block block) => block.Runs.Sum(run => block.Model.Program.Values[run]);

    /// <summary>A ratio's last fraction of a vehicle can never be had, so the rest must not count on it.</summary>
    private double WholeVehiclesUnder(FleetLimit limit)
    {
        var counted = model.Blocks.SelectMany(block => block.Corridor.Runs.Zip(block.Runs))
            .Where(run => limit.Weights[run.First.Vehicle.Index] > 0).Sum(run => model.Program.Values[run.Second]);
        return limit.Weights.Any(weight => weight < 0) ? Math.Floor(counted + 1e-6) : double.PositiveInfinity;
    }

    private void Restate(double[] caps)
    {
        // The native solver keeps every column for good, and slows down with them.
        var live = model.Blocks.Sum(block => block.Flows.Length + block.Loads.Sum(loads => loads.Count));
        var widens = model.Blocks.Length < relaxation.Blocks.Length && model.Blocks.Sum(VehiclesIn) <= LastVehicles;
        if (widens || model.Program.Values.Length > 300 + 1.5 * live)
        {
            using var heavy = model;
            model = heavy.Slimmed(widens ? relaxation.Blocks : heavy.Blocks, heavy.Kinds);
        }

        model.Restrict(rounding.Left);
        foreach (var (index, limit) in problem.FleetLimits.Index())
        {
            model.LimitTypesOf(index, caps[index] - rounding.Used.Where((_, type) => limit.Weights[type] > 0).Sum());
        }
    }

    /// <summary>Gives up the reserve bit by bit, as the units no longer fit without it.</summary>
    private bool Resolve(double vehicles, ref double reserve, Deadline deadline)
    {
        for (; ; reserve = reserve < 0.05 ? 0 : reserve * 0.6)
        {
            model.RestrictFleet(rounding.Used, vehicles, reserve);
            if (ColumnGeneration.Solve(model, rounding.Left, PricingRounds, deadline) is null)
            {
                return false;
            }

            if (reserve == 0 || model.Shortfall < 0.01)
            {
                return true;
            }
        }
    }

    /// <returns>Whether any vehicle was settled.</returns>
    private bool Settle()
    {
        var values = model.Program.Values;
        var runs = model.Blocks
            .SelectMany(block => block.Corridor.Runs.Select((run, index) => (Block: block, Index: index, run.Vehicle, run.Cost))).ToList();
        var wanted = Math.Max(1, (int)(Pace * runs.Sum(run => values[run.Block.Runs[run.Index]])));
        var dearest = Math.Max(1e-9, runs.Max(run => run.Cost));
        var taken = 0;
        for (; taken < wanted; taken++)
        {
            runs.RemoveAll(run => values[run.Block.Runs[run.Index]] < 1e-3 || rounding.Used[run.Vehicle.Index] >= run.Vehicle.Available);
            if (runs.Count == 0)
            {
                break;
            }

            var (block, index, _, _) = runs.MaxBy(run =>
                Math.Min(1, Rounding.Support(run.Block, run.Index, values)) - ShortRunsFirst * run.Cost / dearest + 0.1 * dice.Fraction());
            if ((taken > 0 && Rounding.Support(block, index, values) < 0.6) || !rounding.Take(block, index, values))
            {
                break;
            }
        }

        return taken > 0;
    }
}
