using Vcvrp.Contracts;
using Vcvrp.Solver.Model;
using static System.FormattableString;
using static Vcvrp.Solver.Explaining.Wording;

namespace Vcvrp.Solver.Explaining;

/// <summary>Sets what sending a held line would cost against what holding it costs.</summary>
/// <param name="problem">What was planned.</param>
/// <param name="solution">The plan.</param>
/// <param name="cheapestWay">To add a demand's smallest part to the plan; null if there is none. Asked once for each demand.</param>
internal sealed class HeldUnits(Problem problem, Solution solution, Func<int, WayToSend?> cheapestWay)
{
    private readonly Dictionary<int, Explanation?> known = [];
    private readonly ILookup<int, int> heldAt = Enumerable.Range(0, problem.Demands.Length)
        .Where(demand => solution.Left[demand] > 0 && problem.Demands[demand].HoldCost is not null)
        .ToLookup(demand => problem.Demands[demand].Place);

    private readonly Dictionary<int, (int Units, double Cost)> totals = [];

    /// <returns>Null if the plan has no way to send it.</returns>
    public Explanation? Explain(int demand) => known.TryGetValue(demand, out var explanation)
        ? explanation
        : known[demand] = cheapestWay(demand) is { } way ? Compare(problem.Demands[demand], way) : null;

    /// <param name="demand">What could go in another plan, and not in this one.</param>
    /// <param name="obstacle">A clause on why it gets no trip of its own.</param>
    public Explanation ExplainNoWay(int demand, string obstacle) =>
        new(UnassignedReason.Held, $"{Holding(problem.Demands[demand])} No trip of this plan can take it as well, and {obstacle}.");

    private static string Money(double amount) => Invariant($"{amount:#,0.##}");

    private static double HoldCostOf(Demand demand) => demand.HoldCost.GetValueOrDefault() * demand.SmallestPart;

    private string Holding(Demand demand)
    {
        var what = demand.Splittable ? $"one '{problem.Items[demand.Item].Source.Id}'" : $"this line of {Count(demand.Quantity, "unit")}";
        return $"Holding {what} for '{problem.Places[demand.Place].Id}' costs {Money(HoldCostOf(demand))}.";
    }

    private Explanation Compare(Demand demand, WayToSend way)
    {
        var sending = $"Sending it would {(way.Cost < -0.005 ? "save" : "cost")} {Money(Math.Abs(way.Cost))}, {way.How}.";
        var note = way.Cost >= HoldCostOf(demand) - 0.005 ? Company(demand)
            : way.AddsVehicle && problem.Objective == Objective.Vehicles ? " The objective puts fewer vehicles before that saving."
            : " A longer search may send it, unless a replan keeps its trips as they are.";
        return new Explanation(UnassignedReason.Held, $"{Holding(demand)} {sending}{note}");
    }

    /// <summary>One unit seldom pays for a stop or a trip, so the dispatcher is told how far all of them are from paying.</summary>
    private string Company(Demand demand)
    {
        if (!totals.TryGetValue(demand.Place, out var total))
        {
            var held = heldAt[demand.Place];
            totals[demand.Place] = total = (
                held.Sum(other => solution.Left[other]), held.Sum(other => solution.Left[other] * problem.Demands[other].HoldCost ?? 0));
        }

        return total.Units > demand.SmallestPart
            ? $" In all, {Count(total.Units, "unit")} are held for that place, at {Money(total.Cost)}."
            : "";
    }
}
