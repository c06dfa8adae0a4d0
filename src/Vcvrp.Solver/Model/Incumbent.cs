using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Replanning;

namespace Vcvrp.Solver.Model;

/// <summary>The best solution so far, and what is proven about how good one can be. Algorithms take turns with it.</summary>
internal sealed class Incumbent(Solution first, Action<Incumbent>? onNews = null)
{
    /// <summary>A bound may exceed the optimum by this share, which is the tolerance of the integer programs' solver.</summary>
    private const double BoundTolerance = 1e-6;

    private double? lowerBound;
    private Solution? fullest;

    public Solution Best { get; private set; } = first;

    public Milestones Milestones { get; } = new(first);

    /// <summary>Set in a replan.</summary>
    public Stability? Stability { get; init; }

    /// <summary>Steps of search spent.</summary>
    public long Iterations { get; set; }

    /// <summary>No solution that delivers as much as <see cref="Best"/> (under the vehicles objective: with no more) costs less.</summary>
    public double? LowerBound => lowerBound > Best.Cost ? Best.Cost : lowerBound;

    /// <summary>No solution that delivers as much as <see cref="Best"/> has fewer vehicles.</summary>
    public int FewestVehicles { get; private set; }

    /// <summary>How <see cref="Best"/> beat a bound, if it did. Bounds build on each other, so from then on none is believed.</summary>
    public string? Refutation { get; private set; }

    /// <summary>Whether no solution delivers more than <see cref="Best"/>, by priority.</summary>
    public bool DeliversMost => fullest is not null || Best.DeliversAll;

    public bool IsOptimal(Contracts.Objective objective)
    {
        var hasFewestVehicles = objective == Contracts.Objective.Cost || Best.Vehicles <= FewestVehicles;
        return DeliversMost && hasFewestVehicles && Best.Cost - ObjectiveValue.Tolerance(Best.Cost) <= LowerBound;
    }

    /// <summary>The contract's order of plans, with credit for the trips that a replan keeps.</summary>
    public bool IsBetter(Solution one, Solution other) => one.IsBetterThan(other, Stability?.Credit(one) - Stability?.Credit(other) ?? 0);

    /// <returns>Whether it is the new best.</returns>
    public bool Offer(Solution solution)
    {
        var better = solution.SupportsPins && IsBetter(solution, Best);
        if (better)
        {
            Best = solution;
            Milestones.Add(solution);
            DropRefutedBounds();
        }

        Announce();
        return better;
    }

    /// <summary>A better solution delivers as much with no more vehicles, so bounds stay true when <see cref="Best"/> changes.</summary>
    public void Prove(double leastCost, int fewestVehicles = 0)
    {
        lowerBound = Math.Max(lowerBound ?? 0, leastCost);
        FewestVehicles = Math.Max(FewestVehicles, fewestVehicles);
        DropRefutedBounds();
        Announce();
    }

    public void ProveMostUnits() => fullest = Refutation is null ? Best : null;

    /// <summary>Takes the best solution there is. A replan may keep a steadier one, for which it is the bound.</summary>
    public void ProveOptimum(Solution optimum, Contracts.Objective objective)
    {
        Offer(optimum);
        fullest = optimum;
        Prove(optimum.Cost, objective == Contracts.Objective.Vehicles ? optimum.Vehicles : 0);
    }

    /// <summary>Lets a watcher see that time passes.</summary>
    public void Announce() => onNews?.Invoke(this);

    private void DropRefutedBounds()
    {
        Refutation ??= FindRefutation();
        if (Refutation is not null)
        {
            (lowerBound, FewestVehicles, fullest) = (null, 0, null);
        }
    }

    private string? FindRefutation()
    {
        if (lowerBound is { } bound && !(bound <= Best.Cost + BoundTolerance * (1 + Best.Cost)))
        {
            return FormattableString.Invariant($"a lower bound of {bound:0.######} is above a cost of {Best.Cost:0.######}");
        }

        if (FewestVehicles > Best.Vehicles)
        {
            return $"a lower bound of {FewestVehicles} vehicles is above the {Best.Vehicles} in use";
        }

        var deliversMore = fullest is not null && Best.LeftByLevel.AsSpan().SequenceCompareTo(fullest.LeftByLevel) < 0;
        return deliversMore ? "more units are delivered than was proven possible" : null;
    }
}
