namespace Vcvrp.Solver.Model;

/// <summary>The best schedule so far, and what is proven about how good one can be. Algorithms take turns with it.</summary>
internal sealed class Incumbent(Schedule first, Action<Incumbent>? onNews = null)
{
    /// <summary>A bound may exceed the optimum by this share, which is the tolerance of the integer programs' solver.</summary>
    private const double BoundTolerance = 1e-6;

    private double? lowerBound;
    private Schedule? fullest;

    public Schedule Best { get; private set; } = first;

    public Milestones Milestones { get; } = new(first);

    /// <summary>Set in a replan.</summary>
    public Steadiness? Steadiness { get; init; }

    /// <summary>Steps of search spent.</summary>
    public long Iterations { get; set; }

    /// <summary>No schedule that delivers as much as <see cref="Best"/> (under the vehicles objective: with no more) costs less.</summary>
    public double? LowerBound => lowerBound > Best.Cost ? Best.Cost : lowerBound;

    /// <summary>No schedule that delivers as much as <see cref="Best"/> has fewer vehicles.</summary>
    public int FewestVehicles { get; private set; }

    /// <summary>How <see cref="Best"/> beat a bound, if it did. Bounds build on each other, so from then on none is believed.</summary>
    public string? Refutation { get; private set; }

    private bool DeliversMost => fullest is not null || Best.DeliversAll;

    public bool IsOptimal(Contracts.Objective objective) => DeliversMost && Best.Cost - Merit.Tolerance(Best.Cost) <= LowerBound
        && (objective == Contracts.Objective.Cost || Best.Tours.Count <= FewestVehicles);

    /// <summary>The contract's order of plans, with credit for the trips that a replan keeps.</summary>
    public bool IsBetter(Schedule one, Schedule other) => one.IsBetterThan(other, Steadiness?.Credit(one) - Steadiness?.Credit(other) ?? 0);

    /// <returns>Whether it is the new best.</returns>
    public bool Offer(Schedule schedule)
    {
        var better = IsBetter(schedule, Best);
        if (better)
        {
            Best = schedule;
            Milestones.Add(schedule);
            DropRefutedBounds();
        }

        Announce();
        return better;
    }

    /// <summary>A better schedule delivers as much with no more vehicles, so bounds stay true when <see cref="Best"/> changes.</summary>
    public void Prove(double leastCost, int fewestVehicles = 0)
    {
        lowerBound = Math.Max(lowerBound ?? 0, leastCost);
        FewestVehicles = Math.Max(FewestVehicles, fewestVehicles);
        DropRefutedBounds();
        Announce();
    }

    /// <summary>Takes the best schedule there is. A replan may keep a steadier one, for which it is the bound.</summary>
    public void ProveOptimum(Schedule optimum, Contracts.Objective objective)
    {
        Offer(optimum);
        fullest = optimum;
        Prove(optimum.Cost, objective == Contracts.Objective.Vehicles ? optimum.Tours.Count : 0);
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

    private string? FindRefutation() =>
        lowerBound is { } bound && !(bound <= Best.Cost + BoundTolerance * (1 + Best.Cost))
            ? FormattableString.Invariant($"a lower bound of {bound:0.######} is above a cost of {Best.Cost:0.######}")
        : FewestVehicles > Best.Tours.Count ? $"a lower bound of {FewestVehicles} vehicles is above the {Best.Tours.Count} in use"
        : fullest is not null && Best.LeftByLevel.AsSpan().SequenceCompareTo(fullest.LeftByLevel) < 0
            ? "more units are delivered than was proven possible"
        : null;
}
