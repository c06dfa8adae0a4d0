using Vcvrp.Solver.Bounds.Loads;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>Improves the prices in rounds. Each solves the master problem further, adds profitable routes, and cuts off false loads.</summary>
internal sealed class PriceAndCut
{
    private readonly LoadCuts[] cuts;
    private readonly Effort effort;
    private readonly Deadline clock;
    private readonly SeededRandom random;
    private double spentOnSeparation;

    public PriceAndCut(Problem problem, Solution plan, Effort effort)
    {
        (Parameters, this.effort, random) = (problem.Parameters.RouteBound, effort, new SeededRandom((ulong)effort.Seed));
        clock = effort.Iterations is null ? effort.Deadline.Share(Parameters.Share) : effort.Deadline.Share(0.5);
        var network = new RouteNetwork(problem);
        cuts = Array.ConvertAll(problem.VehicleTypes, type => new LoadCuts(problem, type));
        foreach (var typeCuts in cuts.Where(typeCuts => typeCuts.MostUnits > 0))
        {
            typeCuts.Separate(Array.ConvertAll(typeCuts.Mix, share => share * typeCuts.MostUnits), () => clock.HasPassed);
        }

        Master = FirstMaster.Of(problem, network, cuts, plan);
        Pricing = new RoutePricing(problem, network, Master, cuts.Max(typeCuts => typeCuts.MostUnits));
    }

    public RouteBoundParameters Parameters { get; }

    public MasterProblem Master { get; }

    public RoutePricing Pricing { get; }

    /// <summary>The share of the effort that is gone.</summary>
    private double Spent => clock.HasPassed ? 1
        : effort.Iterations is not { } iterations ? clock.Elapsed / clock.Limit
        : (Master.Work + Pricing.Work + cuts.Sum(typeCuts => typeCuts.Work)) / (iterations * Parameters.WorkPerIteration * Parameters.Share);

    public void Run()
    {
        var (start, roundTakes) = (Spent, 0.0);
        for (var round = 0; round < Parameters.Rounds && Spent is var before && before + 3 * roundTakes < 1; round++)
        {
            // The proof takes about as long as two rounds.
            var progress = Math.Max((double)round / Parameters.Rounds, (before - start) / (1 - 3 * roundTakes - start));
            Master.Step = Parameters.FirstStep * Math.Pow(Parameters.LastStep / Parameters.FirstStep, progress);
            random.Shuffle<Block>(Master.Blocks);
            Balance();
            Price();
            roundTakes = Spent - before;

            // Rounds come first where there is not enough for both, and a cut needs some of them to show in the prices.
            var spare = Math.Clamp(1 - Parameters.Rounds * roundTakes / 2, Parameters.SeparationShare / 3, Parameters.SeparationShare);
            Separate(allowance: progress < 0.8 ? spare * (0.2 + progress) : 0);
            RouteBound.Log?.Invoke($"round {round} spent {Spent:F2} dual {Master.DualValue:F0} cols {Master.Blocks.Sum(b => b.Columns.Count)} cuts {string.Join(',', cuts.Select(c => c.All.Count))} work m{Master.Work >> 20} p{Pricing.Work >> 20} s{cuts.Sum(c => c.Work) >> 20}");
        }
    }

    public (Tour Tour, double Trips)[] Routes() => [..
        from block in Master.Blocks
        from column in block.Columns
        where column.Trips > 0
        select (new Tour(block.Type, column.Stops, column.Parcels), column.Trips)];

    private void Balance()
    {
        for (var centre = 0; centre < Parameters.CentresPerRound; centre++)
        {
            Master.Recentre();
            for (var pass = 0; pass < Parameters.PassesPerCentre; pass++)
            {
                Array.ForEach(Master.Blocks, Master.Balance);
            }
        }
    }

    /// <summary>A new column moves the prices at once, so the next block is not offered the same units at the same profit.</summary>
    private void Price()
    {
        foreach (var block in Master.Blocks.TakeWhile(_ => !clock.HasPassed))
        {
            Master.Prune(block, Parameters.LossToForget);
            if (Pricing.Guess(block) is { } column)
            {
                Master.Add(block, column);
                Master.Balance(block);
            }

            Master.Tighten(block);
        }
    }

    private void Separate(double allowance)
    {
        var start = Spent - spentOnSeparation;
        bool IsSpent() => Spent - start > allowance;
        foreach (var block in Master.Blocks.Take(1 + (int)(Parameters.SeparatedPerRound * Master.Blocks.Length)).TakeWhile(_ => !IsSpent()))
        {
            if (random.Chance(block.Trips) && block.MeanLoad() is { } load && block.TypeCuts.Separate(load, () => clock.HasPassed))
            {
                Master.Tighten(block);
            }
        }

        spentOnSeparation = Spent - start;
    }
}
