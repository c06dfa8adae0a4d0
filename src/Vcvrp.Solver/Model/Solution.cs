using Vcvrp.Contracts;
using Vcvrp.Solver.Evaluation;

namespace Vcvrp.Solver.Model;

/// <summary>A valid set of tours and its figures: what every algorithm returns. Units on no tour stay behind.</summary>
internal sealed class Solution
{
    private readonly Objective objective;

    public Solution(Problem problem, IReadOnlyList<Tour> tours)
    {
        objective = problem.Objective;
        Tours = tours;
        Used = new int[problem.VehicleTypes.Length];
        Left = problem.UnitsByDemand();
        foreach (var tour in tours)
        {
            var (distance, cost) = tour.Measure(problem);
            Used[tour.Type.Index]++;
            Distance += distance;
            Cost += cost;
            Stops += tour.Stops.Length;
            foreach (var parcel in tour.Parcels)
            {
                Left[parcel.Demand] -= parcel.Quantity;
            }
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

    /// <summary>Vehicles of each type.</summary>
    public int[] Used { get; }

    /// <summary>Units of each demand that stay behind.</summary>
    public int[] Left { get; }

    /// <summary>Without the units that may be held.</summary>
    public int[] LeftByLevel { get; }

    public int HeldUnits { get; }

    /// <summary>The part of <see cref="Cost"/> that is for those.</summary>
    public double HoldCost { get; }

    /// <summary>A truck counts once.</summary>
    public int Vehicles => Tours.Count;

    /// <summary>All but what is held.</summary>
    public bool DeliversAll => !LeftByLevel.AsSpan().ContainsAnyExcept(0);

    public long Distance { get; }

    public double Cost { get; }

    public int Stops { get; }

    /// <param name="other">The solution to compare with.</param>
    /// <param name="credit">Taken off this solution's cost.</param>
    public bool IsBetterThan(Solution other, double credit = 0) =>
        new ObjectiveValue(LeftByLevel, Vehicles, Cost - credit, Stops)
            .IsBetterThan(new ObjectiveValue(other.LeftByLevel, other.Vehicles, other.Cost, other.Stops), objective);
}
