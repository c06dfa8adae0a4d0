namespace Vcvrp.Solver.Tests.Rules;

/// <summary>One way to deliver a load, from the depot to the last stop, whatever the time.</summary>
/// <param name="Units">An entry for each.</param>
/// <param name="Depot">Where they are loaded.</param>
/// <param name="Stops">In order.</param>
/// <param name="Reloads">At each stop.</param>
internal sealed record Round(IReadOnlyList<OrderLine> Units, string Depot, string[] Stops, int[] Reloads);
