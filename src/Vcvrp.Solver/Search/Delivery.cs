namespace Vcvrp.Solver.Search;

/// <summary>The demands of one place, origin, priority, hold cost and times, which the search inserts together.</summary>
/// <param name="Place">Where they go.</param>
/// <param name="Level">Their priority's rank; one past the last if they may be held.</param>
/// <param name="Due">The latest start of unloading.</param>
/// <param name="First">The first demand.</param>
/// <param name="End">One past the last demand.</param>
/// <param name="AllowedTypes">The types that might carry any of it.</param>
/// <param name="IsIndivisible">It is one unit, or one line that may not be split.</param>
/// <param name="IsOnlyVisit">It is indivisible and all that its place gets, so no route stops there while it waits.</param>
internal readonly record struct Delivery(
    int Place, int Level, long Due, int First, int End, ulong AllowedTypes, bool IsIndivisible, bool IsOnlyVisit)
{
    /// <summary>Of one unit; null if the units must go where they can.</summary>
    public double? HoldCost { get; init; }

    /// <inheritdoc cref="Model.Demand.Origin"/>
    public int Origin { get; init; }

    public int Demands => End - First;
}
