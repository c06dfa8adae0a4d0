namespace Vcvrp.Solver.Evaluation;

/// <summary>
/// The prices of breaking a rule for a while. The main search adapts them: a price rises while its limit is mostly broken and falls
/// while it is mostly kept. The repair raises them all together.
/// </summary>
/// <param name="initial">For excess load first, then for each fleet limit.</param>
/// <param name="initialRoute">Only the repair pays these, from its first call of <see cref="Scale"/>.</param>
/// <param name="parameters">How to adapt.</param>
internal sealed class PenaltyManager(double[] initial, RoutePenalties initialRoute, SolverParameters parameters)
{
    private readonly double[] prices = [.. initial];
    private readonly int[] broken = new int[initial.Length];

    /// <summary>A solution is feasible only when all its subproblems are, so the more there are, the less each may stray.</summary>
    public int Subproblems { get; set; } = 1;

    public double ExcessLoad => prices[0];

    public RoutePenalties Route { get; private set; }

    public double OfFleetLimit(int limit) => prices[limit + 1];

    public void NoteOverloaded(int routes) => broken[0] += routes;

    public void NoteFleetLimit(int limit, int iterations = 1) => broken[limit + 1] += iterations;

    /// <summary>Sets every price to a multiple of its first.</summary>
    public void Scale(double factor)
    {
        Route = initialRoute.Times(factor);
        for (var limit = 0; limit < prices.Length; limit++)
        {
            prices[limit] = initial[limit] * factor;
        }
    }

    /// <summary>Moves the prices by what was noted over so many iterations, each by at most the share <paramref name="step"/>.</summary>
    public void Adjust(int iterations, int routes, double temperature, double step)
    {
        var overloadedWhileHot = parameters.OverloadedShareWhileHot * routes * Math.Clamp(temperature - parameters.HotFrom, 0, 1);
        for (var limit = 0; limit < prices.Length; limit++)
        {
            var extra = limit == 0 ? overloadedWhileHot : 0;
            var allowed = extra + parameters.InfeasibleShare / Subproblems / (limit == 0 ? 1 : prices.Length - 1);
            var excess = Math.Min(1, ((double)broken[limit] / iterations - allowed) / (1 + extra));
            prices[limit] = Math.Clamp(prices[limit] * (1 + step * excess), initial[limit] * 1e-4, initial[limit] * 1e3);
            broken[limit] = 0;
        }
    }
}
