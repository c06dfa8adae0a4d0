using Vcvrp.Solver.Search.State;

namespace Vcvrp.Solver.Search.Repair;

/// <summary>
/// What the repair pays for leaving a unit of each delivery behind. A delivery that keeps being left gains weight until it pushes
/// another out, as with the absence counters of Christiaens and Vanden Berghe (2020).
/// </summary>
/// <param name="space">Whose deliveries.</param>
/// <param name="deliveries">Those of the subproblem.</param>
/// <param name="averageUnits">Of a delivery.</param>
internal sealed class Prizes(SearchSpace space, int[] deliveries, double averageUnits)
{
    private readonly SolverParameters parameters = space.Parameters;
    private readonly double[] weights = Array.ConvertAll(deliveries, _ => 1.0);
    private readonly double[] prizes = new double[space.Deliveries.Length];

    public ReadOnlySpan<double> PerUnit => prizes;

    public void Update(PenaltySchedule schedule, UnassignedPool unassigned)
    {
        foreach (var (index, delivery) in deliveries.Index())
        {
            // Whatever it costs to hold, it must be worth less than any unit that has to go.
            if (space.Deliveries[delivery].HoldCost is { } holdCost)
            {
                var leastPrize = schedule.Prize / averageUnits / (schedule.Level is null ? 1 : parameters.PriorityFactor);
                prizes[delivery] = Math.Min(holdCost, parameters.MostHoldPrizeShare * leastPrize);
                continue;
            }

            var weight = unassigned.Holds(delivery)
                ? Math.Min(weights[index] * (1 + parameters.AbsenceGrowth), parameters.MostAbsenceFactor)
                : weights[index] - (weights[index] - 1) * parameters.AbsenceDecay;
            weights[index] = schedule.CountsAbsences ? weight : 1;
            var forPriority = Math.Sign(schedule.Level - space.Deliveries[delivery].Level ?? 0) switch
            {
                > 0 => parameters.PriorityFactor,
                < 0 => 1 / parameters.PriorityFactor,
                0 => 1,
            };
            prizes[delivery] = schedule.Prize / averageUnits * weights[index] * forPriority;
        }
    }
}
