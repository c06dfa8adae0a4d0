using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Search.Decomposition;

namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>How many more vehicles of each type a subproblem may use, and the penalty for one too many.</summary>
internal sealed class Availability(CapacitatedSpace space, FleetLimit[] limits, PenaltyManager penalties)
{
    private const int Plenty = int.MaxValue / 2;

    private readonly int[] limitedTypes = Array.ConvertAll(limits, limit => Array.IndexOf(limit.Weights, 1));
    private readonly int[] left = new int[space.Tariffs.Length];
    private readonly double[] prices = new double[space.Tariffs.Length];

    public bool IsLimited => limitedTypes.Length > 0;

    public bool IsKept => !left.AsSpan().ContainsAnyInRange(int.MinValue, -1);

    /// <summary>Whether each limit is on one type, and no type has two.</summary>
    public static bool Covers(FleetLimit[] limits) =>
        Array.TrueForAll(limits, limit => limit.Weights.Where(weight => weight != 0).SequenceEqual([1]))
        && limits.DistinctBy(limit => Array.IndexOf(limit.Weights, 1)).Count() == limits.Length;

    public void Load(Subproblem subproblem)
    {
        Array.Fill(left, Plenty);
        for (var limit = 0; limit < limitedTypes.Length; limit++)
        {
            left[limitedTypes[limit]] = (int)Math.Floor(subproblem.FleetSlack[limit] + FleetLimit.Tolerance);
        }
    }

    public void RefreshPrices()
    {
        for (var limit = 0; limit < limitedTypes.Length; limit++)
        {
            prices[limitedTypes[limit]] = penalties.OfFleetLimit(limit);
        }
    }

    public double PenaltyForTaking(int type) => left[type] <= 0 ? prices[type] : 0;

    public double RefundForReturning(int type) => left[type] < 0 ? prices[type] : 0;

    /// <returns>What the penalty changes by.</returns>
    public double Exchange(int returned, int taken)
    {
        var refund = RefundForReturning(returned);
        left[returned]++;
        var penalty = PenaltyForTaking(taken);
        left[taken]--;
        return penalty - refund;
    }

    public void NoteBrokenLimits(int iterations)
    {
        for (var limit = 0; limit < limitedTypes.Length; limit++)
        {
            penalties.NoteFleetLimit(limit, left[limitedTypes[limit]] < 0 ? iterations : 0);
        }
    }
}
