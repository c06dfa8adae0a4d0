namespace Vcvrp.Solver.Model;

/// <summary>The best schedule so far, and what is proven about how good one can be. Algorithms take turns with it.</summary>
internal sealed class Incumbent(Schedule first, Action<Incumbent>? onNews = null)
{
    public Schedule Best { get; private set; } = first;

    /// <summary>Set in a replan.</summary>
    public Steadiness? Steadiness { get; init; }

    /// <summary>Steps of search spent.</summary>
    public long Iterations { get; set; }

    /// <summary>No schedule that delivers as much as <see cref="Best"/> (under the vehicles objective: with no more) costs less.</summary>
    public double? LowerBound { get; private set; }

    /// <summary>No schedule that delivers as much as <see cref="Best"/> has fewer vehicles.</summary>
    public int FewestVehicles { get; private set; }

    /// <summary>Whether it is proven that no schedule delivers more than <see cref="Best"/>.</summary>
    public bool DeliversMost { get => field || Best.DeliversAll; set; }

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
        }

        Announce();
        return better;
    }

    /// <summary>A better schedule delivers as much with no more vehicles, so bounds stay true when <see cref="Best"/> changes.</summary>
    public void Prove(double lowerBound, int fewestVehicles = 0)
    {
        LowerBound = Math.Max(LowerBound ?? 0, lowerBound);
        FewestVehicles = Math.Max(FewestVehicles, fewestVehicles);
        Announce();
    }

    /// <summary>Lets a watcher see that time passes.</summary>
    public void Announce() => onNews?.Invoke(this);
}
