using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>Rounds the relaxation a few vehicles at a time, the surest first, and solves it again for what remains.</summary>
internal sealed class Dive(Problem problem, LaneModel relaxation, SeededRandom random) : IDisposable
{
    private readonly LaneParameters parameters = problem.Parameters.Lanes;
    private readonly Rounding rounding = new(problem);
    private LaneModel model = relaxation.Slimmed(relaxation.Blocks.Where(block => VehiclesIn(block) > 1e-6), new LaneKinds(problem));

    /// <param name="mostVehicles">Infinite for no limit.</param>
    /// <param name="reserve">Of those, how much to hold back, since the last vehicles never pack as well as the relaxation.</param>
    /// <param name="deadline">Ends the dive where it is.</param>
    /// <returns>The tours fixed, which may leave some units.</returns>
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
        while (Resolve(mostVehicles, ref reserve, deadline) && FixVehicles() && rounding.Left.AsSpan().ContainsAnyExcept(0));

        var rerouting = new Rerouting(problem, [.. relaxation.Blocks.Select(block => block.StopSet)], random);
        return rerouting.Run([.. rounding.Options], [.. rounding.Tours], deadline) is { } tours
            ? [.. tours.Where(tour => tour.Stops.Length > 0)]
            : rounding.Tours;
    }

    public void Dispose() => model.Dispose();

    private static double VehiclesIn(LaneModel.Block block) => block.TripColumns.Sum(option => block.Model.Program.Values[option]);

    /// <summary>A ratio's last fraction of a vehicle can never be had, so the rest must not count on it.</summary>
    private double WholeVehiclesUnder(FleetLimit limit)
    {
        var counted = model.Blocks.SelectMany(block => block.StopSet.Options.Zip(block.TripColumns))
            .Where(option => limit.Weights[option.First.Type.Index] > 0).Sum(option => model.Program.Values[option.Second]);
        return limit.Weights.Any(weight => weight < 0) ? Math.Floor(counted + 1e-6) : double.PositiveInfinity;
    }

    private void Restate(double[] caps)
    {
        // The native solver keeps every column for good, and slows down with them.
        var live = model.Blocks.Sum(block => block.Flows.Length + block.Loads.Sum(loads => loads.Count));
        var widens = model.Blocks.Length < relaxation.Blocks.Length && model.Blocks.Sum(VehiclesIn) <= parameters.VehiclesToWidenDive;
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
            if (ColumnGeneration.Solve(model, rounding.Left, parameters.DivePricingRounds, deadline) is null)
            {
                return false;
            }

            if (reserve == 0 || model.Shortfall < 0.01)
            {
                return true;
            }
        }
    }

    /// <returns>Whether any vehicle was fixed.</returns>
    private bool FixVehicles()
    {
        var values = model.Program.Values;
        var options = model.Blocks
            .SelectMany(block => block.StopSet.Options.Select((option, index) => (Block: block, Index: index, option.Type, option.Cost)))
            .ToList();
        var wanted = Math.Max(1, (int)(parameters.ShareToFix * options.Sum(option => values[option.Block.TripColumns[option.Index]])));
        var dearest = Math.Max(1e-9, options.Max(option => option.Cost));
        double Rank(LaneModel.Block block, int option, double cost) =>
            Math.Min(1, Rounding.Support(block, option, values)) - parameters.ShortTripBias * cost / dearest + 0.1 * random.Fraction();

        var taken = 0;
        for (; taken < wanted; taken++)
        {
            options.RemoveAll(option => values[option.Block.TripColumns[option.Index]] < 1e-3);
            options.RemoveAll(option => rounding.Used[option.Type.Index] >= option.Type.Available);
            if (options.Count == 0)
            {
                break;
            }

            var (block, index, _, _) = options.MaxBy(option => Rank(option.Block, option.Index, option.Cost));
            if ((taken > 0 && Rounding.Support(block, index, values) < 0.6) || !rounding.Take(block, index, values))
            {
                break;
            }
        }

        return taken > 0;
    }
}
