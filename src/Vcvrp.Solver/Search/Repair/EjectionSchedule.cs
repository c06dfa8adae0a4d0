namespace Vcvrp.Solver.Search.Repair;

/// <summary>
/// For delivering more. Penalties start so low that waiting units are forced aboard: late, overflowing, or over legs that do not
/// exist. As they rise, other units move to make room. At the end they soar, and what still does not fit is pushed out.
/// </summary>
/// <param name="parameters">The shape of the schedule.</param>
/// <param name="prize">The higher it is, the less cost matters.</param>
internal sealed class EjectionSchedule(SolverParameters parameters, double prize) : PenaltySchedule
{
    // At the very end no saving is worth a unit, and no unit is worth a violation.
    private const double LastPrizeFactor = 1e2;
    private const double LastPenaltyFactor = 1e7;

    public override void Advance(double progress, double soundShare)
    {
        var annealing = progress / (1 - parameters.EjectionShare);
        var ejecting = Math.Max(0, 1 - (1 - progress) / parameters.EjectionShare);
        Temperature = prize * Between(parameters.FirstRepairTemperature, parameters.LastRepairTemperature, annealing);
        Prize = prize * Between(1, LastPrizeFactor, ejecting);
        var penalty = prize * Between(parameters.FirstRepairPenalty, parameters.LastRepairPenalty, annealing);
        Penalty = penalty * Between(1, LastPenaltyFactor, ejecting);
        CountsAbsences = ejecting == 0;
    }
}
