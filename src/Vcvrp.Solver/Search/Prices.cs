namespace Vcvrp.Solver.Search;

/// <summary>
/// What the search pays to break a limit for a while: overload first, then each fleet limit.
/// A price rises while its limit is mostly broken and falls while it is mostly kept.
/// </summary>
internal sealed class Prices(double[] initial)
{
    private const double BrokenShare = 0.3;
    private const double Step = 0.005;

    /// <summary>Above this warmth no plan is worth keeping, so more routes may be overloaded, which lets them reshape freely.</summary>
    private const double LooseFrom = 0.1;
    private const double LooseShare = 0.4;

    private readonly int[] broken = new int[initial.Length];

    public double[] Values { get; } = [.. initial];

    /// <summary>A schedule is valid only when all its regions are, so the more there are, the less each may stray.</summary>
    public int Regions { get; set; } = 1;

    public double Overload => Values[0];

    public double OfFleetLimit(int limit) => Values[limit + 1];

    public void NoteOverloaded(int routes) => broken[0] += routes;

    public void NoteFleetLimit(int limit) => broken[limit + 1]++;

    /// <summary>Moves the prices by what was noted over so many iterations.</summary>
    public void Adjust(int iterations, int routes, double warmth)
    {
        for (var limit = 0; limit < Values.Length; limit++)
        {
            var loose = limit == 0 ? LooseShare * routes * Math.Clamp(warmth - LooseFrom, 0, 1) : 0;
            var allowed = loose + BrokenShare / Regions / (limit == 0 ? 1 : Values.Length - 1);
            var excess = Math.Min(1, ((double)broken[limit] / iterations - allowed) / (1 + loose));
            Values[limit] = Math.Clamp(Values[limit] * (1 + Step * excess), initial[limit] * 1e-4, initial[limit] * 1e3);
            broken[limit] = 0;
        }
    }
}
