namespace Vcvrp.Solver.Tests.Rules;

/// <summary>What makes one plan better than another.</summary>
/// <param name="Ranks">
/// Units left of each priority, highest first, then the vehicles where they are the objective. Units that may be held only cost.
/// </param>
/// <param name="Cost">Decides between equal ranks.</param>
internal sealed record Score(int[] Ranks, double Cost)
{
    public const double Tolerance = 0.01;

    public static Score Of(PlanRequest request, Plan plan) => Of(
        request,
        (line, _) => plan.Unassigned
            .Where(left => left.OrderId == line.OrderId && left.Destination == line.Destination && left.ItemType == line.ItemType)
            .Sum(left => left.Quantity),
        plan.Summary.Vehicles,
        plan.Summary.Cost);

    public static Score Of(PlanRequest request, Func<OrderLine, int, int> unitsLeft, int vehicles, double cost)
    {
        var left = request.Orders.Index().Where(line => line.Item.HoldCost is null)
            .GroupBy(line => line.Item.Priority ?? 0).OrderByDescending(level => level.Key)
            .Select(level => level.Sum(line => unitsLeft(line.Item, line.Index)));
        return new Score([.. left, request.Options?.Objective == Objective.Vehicles ? vehicles : 0], cost);
    }

    public bool IsBetterThan(Score other) =>
        Ranks.AsSpan().SequenceCompareTo(other.Ranks) is var order && order != 0 ? order < 0 : Cost < other.Cost - Tolerance;

    public override string ToString() => FormattableString.Invariant($"[{string.Join(", ", Ranks)}] at {Cost:0.###}");
}
