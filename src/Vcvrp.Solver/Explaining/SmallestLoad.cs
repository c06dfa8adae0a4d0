using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Explaining;

/// <summary>The least of a line that could travel: one unit, or all of a line that may not be split.</summary>
/// <param name="Place">An index into <see cref="Problem.Places"/>.</param>
/// <param name="Item">What it consists of.</param>
/// <param name="Units">How many must share a vehicle.</param>
/// <param name="Due">The latest start of unloading, or <see cref="Measures.Unlimited"/>.</param>
internal sealed record SmallestLoad(int Place, Item Item, int Units, long Due);
