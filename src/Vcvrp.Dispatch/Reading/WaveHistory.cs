using Microsoft.EntityFrameworkCore;
using Vcvrp.Dispatch.Storage;

namespace Vcvrp.Dispatch.Reading;

/// <summary>Puts each change of a wave with the first version that reflects it.</summary>
internal static class WaveHistory
{
    public static async Task<Page<HistoryEntry>?> ReadAsync(UnitOfWork work, string waveId, int skip, int take)
    {
        // In this order, a wave that is at rest has a plan for every change that was read.
        var changes = await WaveChanges.ReadAsync(work, waveId);
        if (await work.WaveAsync(waveId) is not { } wave)
        {
            return null;
        }

        var plans = await work.Db.Plans.Where(plan => plan.WaveId == waveId && plan.Version <= wave.Version).OrderBy(plan => plan.Version)
            .Select(plan => new Figures(
                plan.Version, plan.PlanId, plan.CreatedAt, plan.InputsAt ?? plan.CreatedAt, plan.Cost, plan.Vehicles, plan.Units,
                plan.UnassignedUnits))
            .ToListAsync(work.Cancellation);
        var byPlan = changes.ToLookup(entry => FirstToReflect(plans, entry));
        var (pending, isAtRest) = (byPlan[plans.Count].ToList(), wave.State == WaveState.Planned);
        var entries = plans.Select((plan, index) => new HistoryEntry
        {
            Version = plan.Version,
            PlanId = plan.PlanId,
            CreatedAt = Overviews.Utc(plan.CreatedAt),
            Cost = plan.Cost,
            CostChange = index == 0 ? null : Math.Round(plan.Cost - plans[index - 1].Cost, 6),
            Vehicles = plan.Vehicles,
            Units = plan.Units,
            UnassignedUnits = plan.UnassignedUnits,
            Changes = Causes(isAtRest && index == plans.Count - 1
                ? [.. byPlan[index], .. pending.Where(entry => !entry.MayHaveDoneNothing)]
                : [.. byPlan[index]]),
        }).ToList();
        if (!isAtRest && Causes(pending) is { Count: > 0 } unplanned)
        {
            entries.Add(new() { Changes = unplanned });
        }

        entries.Reverse();
        return new([.. entries.Skip(skip).Take(take)], entries.Count);
    }

    /// <returns>An index into the plans, or their number if none does.</returns>
    private static int FirstToReflect(List<Figures> plans, WaveChanges.Entry entry)
    {
        var (low, high) = (0, plans.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = Reflects(plans[middle], entry) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>A trip that leaves during a solve is frozen as the plan is saved. Any other change waits for the next solve.</summary>
    private static bool Reflects(Figures plan, WaveChanges.Entry entry) => entry.Version is { } version
        ? plan.Version >= version
        : entry.Change.At.UtcDateTime <= (entry.Change.Kind == ChangeKind.Dispatch ? plan.CreatedAt : plan.InputsAt);

    /// <summary>A bare replan is named only where nothing else explains the version.</summary>
    private static List<WaveChange> Causes(List<WaveChanges.Entry> entries) =>
    [
        .. (entries.TrueForAll(entry => entry.MayHaveDoneNothing) ? entries.TakeLast(1) : entries.Where(entry => !entry.MayHaveDoneNothing))
            .Select(entry => entry.Change),
    ];

    private sealed record Figures(
        int Version, Guid PlanId, DateTime CreatedAt, DateTime InputsAt, double Cost, int Vehicles, int Units, int UnassignedUnits);
}
