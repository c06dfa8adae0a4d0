using Vcvrp.Solver.Search.Annealing;

namespace Vcvrp.Solver.Search.Repair;

/// <summary>
/// For lowering the cost. It cools as the main search does, while prizes and penalties rise and fall together to keep the search at
/// the edge of what is feasible.
/// </summary>
internal sealed class AdaptiveSchedule : PenaltySchedule
{
    private readonly SolverParameters parameters;
    private readonly CoolingSchedule cooling;

    public AdaptiveSchedule(SolverParameters parameters, CoolingSchedule cooling)
    {
        (this.parameters, this.cooling) = (parameters, cooling);
        Prize = parameters.GentlePrize * cooling.Scale;
    }

    public override void Advance(double progress, double soundShare)
    {
        var prize = Prize * (1 + parameters.RepairPenaltyStep * (parameters.SoundShare - soundShare));
        Prize = Math.Clamp(prize, cooling.Scale, parameters.ForcefulPrize * cooling.Scale);
        Penalty = Prize * parameters.AdaptivePenalty;

        // High penalties would freeze the search before it is feasible again.
        Temperature = Math.Max(cooling.At(progress) * cooling.Scale, Prize * parameters.LeastRepairTemperature);
    }
}
