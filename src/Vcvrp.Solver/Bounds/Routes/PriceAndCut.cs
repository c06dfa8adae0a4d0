using Vcvrp.Solver.Bounds.Loads;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>Improves the prices in rounds. Each solves the master problem further, and adds profitable routes and broken cuts.</summary>
internal sealed class PriceAndCut
{
    /// <summary>About what the proof takes that follows them.</summary>
    private const int RoundsForProof = 3;

    private readonly LoadCuts[] cuts;
    private readonly CapacitySeparation capacitySeparation;
    private readonly Effort effort;
    private readonly Deadline clock;
    private readonly Deadline overtime;
    private readonly SeededRandom random;
    private double spentOnLoadCuts;

    public PriceAndCut(Problem problem, Solution plan, Effort effort)
    {
        (Parameters, this.effort, random) = (problem.Parameters.RouteBound, effort, new SeededRandom((ulong)effort.Seed));
        clock = effort.Iterations is null ? effort.Deadline.Share(Parameters.Share) : effort.Deadline.Share(0.5);
        overtime = effort.Iterations is null ? effort.Deadline.Share(2 * Parameters.Share) : clock;
        var network = Network = new RouteNetwork(problem);
        cuts = Array.ConvertAll(problem.VehicleTypes, type => new LoadCuts(problem, type, clock));
        foreach (var typeCuts in cuts.Where(typeCuts => typeCuts.MostUnits > 0))
        {
            typeCuts.Separate(Array.ConvertAll(typeCuts.Mix, share => share * typeCuts.MostUnits), clock.Share(0.1));
        }

        Master = FirstMaster.Of(problem, network, cuts, plan);
        capacitySeparation = new CapacitySeparation(problem, network, Master, cuts);
        Pricing = new RoutePricing(problem, network, Master, cuts.Max(typeCuts => typeCuts.MostUnits));
    }

    public RouteBoundParameters Parameters { get; }

    public RouteNetwork Network { get; }

    public MasterProblem Master { get; }

    public RoutePricing Pricing { get; }

    /// <summary>The share of the effort that is gone.</summary>
    private double Spent => clock.HasPassed ? 1
        : effort.Iterations is not { } iterations ? clock.Elapsed / clock.Limit
        : Work / (iterations * Parameters.WorkPerIteration * Parameters.Share);

    private long Work => Master.Work + Pricing.Work + capacitySeparation.Work + cuts.Sum(typeCuts => typeCuts.Work);

    public void Run()
    {
        var (start, roundTakes) = (Spent, 0.0);
        for (var round = 0; round < Parameters.Rounds && !overtime.HasPassed; round++)
        {
            var (before, byRounds, end) = (Spent, (double)round / Parameters.Rounds, 1 - RoundsForProof * roundTakes);
            if (before >= end && (round >= Parameters.FewestRounds || effort.Iterations is not null))
            {
                return;
            }

            var byEffort = Math.Min(before >= end ? 1 : (before - start) / (end - start), (double)round / Parameters.FewestRounds);
            var progress = Math.Max(byRounds, byEffort);
            Master.Step = Parameters.FirstStep * Math.Pow(Parameters.LastStep / Parameters.FirstStep, progress);
            random.Shuffle<Block>(Master.Blocks);
            Balance();
            var hasEffortToSpare = byRounds >= before;
            Price(overtime, staysNear: !hasEffortToSpare || round % 2 == 1);
            roundTakes = Spent - before;
            if (progress > Parameters.CutsUntil)
            {
                continue;
            }

            // Where the effort is not enough for everything, rounds gain most, then load cuts.
            var spare = Math.Clamp(1 - Parameters.Rounds * roundTakes / 2, Parameters.SeparationShare / 3, Parameters.SeparationShare);
            CutLoads(allowance: spare * (1 - Parameters.CutsUntil + progress));
            if (hasEffortToSpare && byRounds >= Parameters.CapacityCutsFrom && round % Parameters.RoundsPerCapacityCuts == 0)
            {
                capacitySeparation.Run(clock);
            }
        }
    }

    /// <summary>One more round, after the master problem has changed.</summary>
    public void Reoptimise(Deadline deadline)
    {
        Balance();
        Price(deadline, staysNear: true);
        Balance();
    }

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
    private void Price(Deadline deadline, bool staysNear)
    {
        foreach (var block in Master.Blocks.TakeWhile(_ => !deadline.HasPassed))
        {
            Master.Prune(block, Parameters.LossToForget);
            if (Pricing.Guess(block, staysNear) is { } column)
            {
                Master.Add(block, column);
                Master.Balance(block);
            }

            Master.Tighten(block);
        }
    }

    private void CutLoads(double allowance)
    {
        var start = Spent - spentOnLoadCuts;
        bool IsSpent() => Spent - start > allowance;
        var blocks = Master.Blocks.Take(1 + (int)(Parameters.SeparatedPerRound * Master.Blocks.Length));
        foreach (var block in blocks.TakeWhile(_ => !IsSpent()))
        {
            if (random.Chance(block.Trips) && block.MeanLoad() is { } load && block.TypeCuts.Separate(load, clock.Share(0.2)))
            {
                Master.Tighten(block);
            }
        }

        spentOnLoadCuts = Spent - start;
    }
}
