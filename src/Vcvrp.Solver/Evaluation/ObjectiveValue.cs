using Vcvrp.Contracts;

namespace Vcvrp.Solver.Evaluation;

/// <summary>The figures by which the contract ranks plans.</summary>
internal readonly record struct ObjectiveValue(int[] LeftByLevel, int Vehicles, double Cost, int Stops, int HeldUnits = 0)
{
    /// <summary>Costs this close differ only by the order in which they were added up.</summary>
    public static double Tolerance(double cost) => 1e-9 + 1e-11 * Math.Abs(cost);

    /// <summary>Most units by priority, then the objective, then fewer vehicles, fewer stops and fewer units held.</summary>
    public bool IsBetterThan(in ObjectiveValue other, Objective objective)
    {
        var byUnits = LeftByLevel.AsSpan().SequenceCompareTo(other.LeftByLevel);
        if (byUnits != 0)
        {
            return byUnits < 0;
        }

        var sameCost = Math.Abs(Cost - other.Cost) <= Tolerance(Cost);
        if (Vehicles != other.Vehicles && (sameCost || objective == Objective.Vehicles))
        {
            return Vehicles < other.Vehicles;
        }

        return sameCost ? (Stops, HeldUnits).CompareTo((other.Stops, other.HeldUnits)) < 0 : Cost < other.Cost;
    }
}
