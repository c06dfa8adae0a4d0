using System.Text.Json.Serialization;

namespace Vcvrp.Contracts;

public sealed record PlanSummary
{
    /// <summary>A truck counts once, however many trips it makes.</summary>
    public required int Vehicles { get; init; }

    public required IReadOnlyDictionary<string, int> VehiclesByType { get; init; }

    public required double Distance { get; init; }

    /// <summary>The part of <see cref="Distance"/> that is driven with no load. Unset means 0.</summary>
    public double? EmptyDistance { get; init; }

    public required double Cost { get; init; }

    /// <summary>Over all stops. Unset means 0.</summary>
    public int? Reloads { get; init; }

    /// <summary>The part of <see cref="Cost"/> that is for reloads.</summary>
    public double? ReloadCost { get; init; }

    /// <summary>The part of <see cref="Cost"/> that is for the hours of the timelines. Unset means 0.</summary>
    public double? HoursCost { get; init; }

    /// <summary>Units that miss a due time and go all the same. Unset means 0.</summary>
    public int? LateUnits { get; init; }

    /// <summary>The part of <see cref="Cost"/> that is for those.</summary>
    public double? LateCost { get; init; }

    /// <summary>The part of <see cref="UnassignedUnits"/> that has the reason <see cref="UnassignedReason.Held"/>. Unset means 0.</summary>
    public int? HeldUnits { get; init; }

    /// <summary>The part of <see cref="Cost"/> that is for unassigned units with a hold cost, whatever their reason.</summary>
    public double? HoldCost { get; init; }

    /// <summary>Units on trips.</summary>
    public required int Units { get; init; }

    public required int UnassignedUnits { get; init; }

    /// <summary>The mean of the trips' <see cref="Trip.Utilization"/>.</summary>
    public double Utilization { get; init; }

    /// <summary>No valid plan that delivers as much (and, under the vehicles objective, uses no more vehicles) costs less.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? LowerBound { get; init; }

    /// <summary>(cost − lower bound) ÷ cost, from 0 to 1.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? Gap { get; init; }

    /// <summary>True only with a proof.</summary>
    public bool Optimal { get; init; }

    public Algorithm Algorithm { get; init; }

    public long Seed { get; init; }

    public long Iterations { get; init; }

    public StopReason StopReason { get; init; }

    public double SolveSeconds { get; init; }

    /// <summary>What <see cref="Algorithm.DpmMst"/> makes of the same request, where the search ran.</summary>
    public PlanBaseline? Baseline { get; init; }
}
