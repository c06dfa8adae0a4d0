using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>One thread's ruin and recreate on one region.</summary>
internal sealed class Annealer
{
    private const int Batch = 64;
    private const double GambleChance = 0.1;
    private const double ShrinkChance = 0.3;
    private const double RefitAllowance = 0.3;

    private readonly SearchSpace space;
    private readonly Dice dice;
    private readonly Draft draft;
    private readonly Ruin ruin;
    private readonly Recreate recreate;
    private readonly Refit refit;
    private readonly BestDraft best;

    public Annealer(SearchSpace space, FleetLimit[] limits, Prices prices, LoadOracle oracle, Dice dice)
    {
        (this.space, this.dice) = (space, dice);
        draft = new Draft(space, limits, prices);
        ruin = new Ruin(space, draft, oracle, dice);
        recreate = new Recreate(space, draft, oracle, dice);
        refit = new Refit(space, draft, oracle, dice);
        best = new BestDraft(space, draft);
    }

    /// <param name="region">Where to start.</param>
    /// <param name="iterations">How many times to ruin and recreate.</param>
    /// <param name="heat">How much worse a step is typically allowed to be.</param>
    /// <param name="isLenient">Whether loads and fleet limits may be exceeded at a price. Only for a region with nothing waiting.</param>
    /// <param name="deadline">Ends the work early.</param>
    public Result Anneal(Region region, long iterations, Heat heat, bool isLenient, Deadline deadline)
    {
        Load(region, isLenient);
        long done = 0;
        while (done < iterations && draft.Visits.Places.Count > 0 && !deadline.HasPassed)
        {
            var batch = (int)Math.Min(Batch, iterations - done);
            var warmth = heat.At((double)done / iterations);
            for (var step = 0; step < batch; step++)
            {
                Iterate(warmth * heat.Step);
            }

            done += batch;
            if (isLenient)
            {
                draft.Prices.Adjust(batch, draft.Vehicles, warmth);
            }
        }

        return new Result(Tours(), best.ToTours(), done);
    }

    /// <summary>Puts on the region's routes, and on new ones, every waiting unit that can go without moving another.</summary>
    public Tour[] Complete(Region region, Deadline deadline)
    {
        Load(region, isLenient: false);
        for (var placed = true; placed;)
        {
            placed = false;
            foreach (var drop in draft.Backlog.Drops.OrderBy(drop => space.Drops[drop].Level).TakeWhile(_ => !deadline.HasPassed).ToArray())
            {
                recreate.RunCarefully(drop);
                var isGain = draft.Backlog.Trend < 0 && refit.AreValid();
                placed |= isGain;
                Conclude(isGain);
                if (deadline.HasPassed)
                {
                    break;
                }
            }
        }

        return Tours();
    }

    private void Load(Region region, bool isLenient)
    {
        draft.Fleet.IsLenient = isLenient;
        draft.Prices.Regions = region.OutOf;
        draft.Load(region);
        best.Reset();
    }

    private Tour[] Tours() => [.. draft.Routes.Take(draft.Slots).Where(route => route.Count > 0).Select(route => route.ToTour())];

    private void Iterate(double temperature)
    {
        // The threshold is drawn first, so that a recreation that has passed it can stop.
        var threshold = draft.Energy - temperature * Math.Log(1 - dice.Fraction());
        var isMixed = space.Problem.Vehicles.Length > 1;
        ruin.Run();
        if (isMixed && !draft.Touched.IsEmpty && dice.Chance(GambleChance))
        {
            refit.Gamble();
        }
        else if (isMixed && dice.Chance(ShrinkChance))
        {
            refit.Improve();
        }

        // A change of vehicle types afterwards, or a kept trip, may still win something back.
        var allowance = (isMixed ? RefitAllowance * draft.Cost / Math.Max(1, draft.Vehicles) : 0)
            + (space.Steadiness?.Bonus ?? 0) * draft.Touched.Length;
        var ceiling = draft.Backlog.Drops.Count > 0 ? double.PositiveInfinity : threshold + allowance;
        var isAccepted = recreate.Run(ruin.Freed, ceiling) && draft.Backlog.Trend <= 0;
        if (isAccepted && isMixed)
        {
            refit.Improve();
        }

        Conclude(isAccepted && (draft.Energy < threshold || draft.Backlog.Trend < 0) && refit.AreValid());
        draft.Fleet.NoteBrokenLimits();
        draft.Prices.NoteOverloaded(draft.Overloaded);
    }

    private void Conclude(bool isAccepted)
    {
        if (isAccepted)
        {
            best.Consider();
            draft.Commit();
        }
        else
        {
            draft.Rollback();
        }
    }

    /// <summary>Where the region ended, the best valid state that it passed through, if any, and the iterations spent.</summary>
    internal sealed record Result(Tour[] Current, Tour[]? Best, long Iterations);
}
