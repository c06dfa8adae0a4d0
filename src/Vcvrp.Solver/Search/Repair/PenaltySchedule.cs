using Vcvrp.Solver.Search.Annealing;

namespace Vcvrp.Solver.Search.Repair;

/// <summary>Steers a <see cref="PenalisedSearch"/> through one attempt. All figures are in units of cost.</summary>
internal abstract class PenaltySchedule
{
    public double Temperature { get; protected set; }

    /// <summary>For delivering an average delivery.</summary>
    public double Prize { get; protected set; }

    /// <summary>For one violation of the size in <see cref="ViolationScale"/>.</summary>
    public double Penalty { get; protected set; }

    /// <summary>Whether deliveries that keep being left out gain weight.</summary>
    public bool CountsAbsences { get; protected set; } = true;

    /// <summary>The priority of which to deliver more. With none, all count alike.</summary>
    public int? Level { get; init; }

    /// <summary>Sets the figures for the next few iterations.</summary>
    /// <param name="progress">From 0 to 1.</param>
    /// <param name="soundShare">The share of the last few that ended feasible, and delivered as much as at the start.</param>
    public abstract void Advance(double progress, double soundShare);

    protected static double Between(double first, double last, double progress) => new CoolingSchedule(1, first, last).At(progress);
}
