using Vcvrp.Contracts;
using Vcvrp.Solver.Duties;
using Vcvrp.Solver.Evaluation;

namespace Vcvrp.Solver.Model;

/// <summary>A valid set of tours and its figures: what every algorithm returns. Units on no tour stay behind.</summary>
/// <remarks>A truck's tours are in the order in which it makes them.</remarks>
internal sealed class Solution
{
    private readonly Objective objective;

    public Solution(Problem problem, IReadOnlyList<Tour> tours)
    {
        objective = problem.Objective;
        Tours = tours;
        Used = new int[problem.VehicleTypes.Length];
        Left = problem.UnitsByDemand();
        (Vehicles, Distance, Cost, OwedCost) = problem.HasDuties ? DutyTotals.Of(problem, tours) : Measure(problem, tours);
        foreach (var tour in tours)
        {
            Used[tour.Type.Index]++;
            Stops += tour.Stops.Length;
            foreach (var parcel in tour.Parcels)
            {
                Left[parcel.Demand] -= parcel.Quantity;
            }
        }

        foreach (var limit in problem.FleetLimits)
        {
            SupportsPins &= !limit.IsOwed || limit.Slack(Used) >= -FleetLimit.Tolerance;
        }

        LeftByLevel = new int[problem.Levels];
        for (var demand = 0; demand < Left.Length; demand++)
        {
            if (problem.Demands[demand].HoldCost is { } holdCost)
            {
                (HeldUnits, HoldCost) = (HeldUnits + Left[demand], HoldCost + holdCost * Left[demand]);
            }
            else
            {
                LeftByLevel[problem.Demands[demand].Level] += Left[demand];
            }
        }

        Cost += HoldCost;
    }

    public IReadOnlyList<Tour> Tours { get; }

    /// <summary>Tours of each type.</summary>
    public int[] Used { get; }

    /// <summary>Whether it makes up the ratios that pinned trips owe. Engines need not know of those, and bounds hold without.</summary>
    public bool SupportsPins { get; } = true;

    /// <summary>Units of each demand that stay behind.</summary>
    public int[] Left { get; }

    /// <summary>Without the units that may be held.</summary>
    public int[] LeftByLevel { get; }

    public int HeldUnits { get; }

    /// <summary>The part of <see cref="Cost"/> that is for those.</summary>
    public double HoldCost { get; }

    /// <summary>The part of <see cref="Cost"/> that no trip shows: the runs that trucks owe, where they get no further trip.</summary>
    public double OwedCost { get; }

    /// <summary>A truck counts once, and not at all if it is under way.</summary>
    public int Vehicles { get; }

    /// <summary>All but what is held.</summary>
    public bool DeliversAll => !LeftByLevel.AsSpan().ContainsAnyExcept(0);

    public long Distance { get; }

    public double Cost { get; }

    public int Stops { get; }

    /// <param name="other">The solution to compare with.</param>
    /// <param name="credit">Taken off this solution's cost.</param>
    public bool IsBetterThan(Solution other, double credit = 0) =>
        new ObjectiveValue(LeftByLevel, Vehicles, Cost - credit, Stops, HeldUnits)
            .IsBetterThan(new ObjectiveValue(other.LeftByLevel, other.Vehicles, other.Cost, other.Stops, other.HeldUnits), objective);

    private static DutyTotals Measure(Problem problem, IReadOnlyList<Tour> tours)
    {
        var (distance, cost) = (0L, 0.0);
        foreach (var tour in tours)
        {
            var measured = tour.Measure(problem);
            (distance, cost) = (distance + measured.Distance, cost + measured.Cost);
        }

        return new DutyTotals(tours.Count, distance, cost, OwedCost: 0);
    }
}
