namespace Vcvrp.Solver.Bounds.Loads;

/// <summary>The most valuable load of a vehicle type, whatever stands in whose way, with any number of each item type at hand.</summary>
internal interface ILoadKnapsack
{
    /// <summary>In the steps of <see cref="RouteBoundParameters.WorkPerSecond"/>.</summary>
    long Work { get; }

    /// <summary>Whether a unit of one item type could take the place of another's in any load.</summary>
    bool FitsInPlaceOf(int item, int other);

    /// <param name="values">Of a unit of each item type.</param>
    /// <param name="enough">It may end at a load that is worth more, and the value may then be far above the best load's.</param>
    /// <returns>A value that no load exceeds, and the item type of each unit of the best one found.</returns>
    (double Value, int[] Load) Solve(double[] values, double enough);
}
