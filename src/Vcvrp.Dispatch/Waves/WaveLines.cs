using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Waves;

/// <summary>An order line as its wave plans it, and where its batch has it.</summary>
internal readonly record struct WaveLine(string BatchId, int Index, OrderLine Order)
{
    public bool IsCarried => CarriedBatch.IsOne(BatchId);

    public bool IsUnnamed => Order.UnitIds is null or [];
}

/// <summary>The lines of a wave's batches, with its amendments applied.</summary>
internal sealed class WaveLines
{
    private readonly Lazy<Dictionary<LineKey, long>> ownUnnamed;
    private readonly List<string> warnings = [];

    public WaveLines(IReadOnlyList<PlanRequest> batches, WaveOverrides overrides)
    {
        var corrections = overrides.Corrections.ToDictionary(correction => correction.From, correction => correction.To);
        List<WaveLine> ordered = [.. batches.SelectMany(batch => batch.Orders.Select((line, index) => new WaveLine(
            batch.BatchId, index, corrections.TryGetValue(line.Destination, out var to) ? line with { Destination = to } : line)))];
        ownUnnamed = new(() => ordered.Where(line => line is { IsUnnamed: true, IsCarried: false })
            .AggregateBy(line => LineKey.Of(line.Order), 0L, (units, line) => units + line.Order.Quantity).ToDictionary());

        var lines = ordered;
        foreach (var carried in overrides.CarriedOut)
        {
            lines = Without(lines, carried.Units, line => !line.IsCarried || carried.CarriedBatches.Contains(line.BatchId));
            WarnOfChanges(carried.Units, $"carried over to wave '{carried.WaveId}'", "cancel as many there");
        }

        if (batches.Any(batch => CarriedBatch.IsOne(batch.BatchId)))
        {
            lines = CarriedBatch.GiveWay(lines, warnings);
        }

        All = Without(lines, overrides.Cancelled);
        WarnOfChanges(overrides.Cancelled, "cancelled", "restore as many");
    }

    public List<WaveLine> All { get; }

    public IReadOnlyList<string> Warnings => warnings;

    /// <summary>Units with no id are taken from the last lines first. What the lines do not have is passed over.</summary>
    public static List<WaveLine> Without(List<WaveLine> lines, IReadOnlyList<WithdrawnUnits> units, Func<WaveLine, bool>? applies = null)
    {
        if (units.Count == 0)
        {
            return lines;
        }

        var ids = units.Select(unit => unit.UnitId).OfType<string>().ToHashSet(UnitIds.Comparer);
        var counts = units.Where(unit => unit.UnitId is null)
            .AggregateBy(unit => unit.Line, 0L, (sum, unit) => sum + unit.Quantity).ToDictionary();
        var kept = new List<WaveLine>(lines.Count);
        foreach (var line in Enumerable.Reverse(lines))
        {
            var order = applies?.Invoke(line) == false ? line.Order
                : line.IsUnnamed ? line.Order with { Quantity = line.Order.Quantity - Take(line.Order) }
                : Keeping(line.Order, id => !ids.Contains(id));
            if (order.Quantity > 0)
            {
                kept.Add(line with { Order = order });
            }
        }

        kept.Reverse();
        return kept;

        int Take(OrderLine order)
        {
            var wanted = counts.GetValueOrDefault(LineKey.Of(order));
            var taken = (int)Math.Min(wanted, order.Quantity);
            counts[LineKey.Of(order)] = wanted - taken;
            return taken;
        }
    }

    /// <summary>A line of named units with only some of them.</summary>
    public static OrderLine Keeping(OrderLine line, Func<string, bool> keeps) =>
        line.UnitIds?.Where(keeps).ToList() is { } ids && ids.Count < line.UnitIds.Count
            ? line with { UnitIds = ids, Quantity = ids.Count }
            : line;

    /// <summary>The lines less what the trips carry. As in the solver, an id that is no longer ordered serves a unit with none.</summary>
    public List<WaveLine> NotOn(IEnumerable<Trip> trips)
    {
        var ordered = All.SelectMany(line => line.Order.UnitIds ?? []).ToHashSet(UnitIds.Comparer);
        var carried = new List<WithdrawnUnits>();
        foreach (var row in trips.SelectMany(trip => trip.Load))
        {
            List<WithdrawnUnits> named =
                [.. (row.UnitIds ?? []).Where(ordered.Contains).Select(id => new WithdrawnUnits(LineKey.Of(row), 1, id))];
            carried.AddRange([.. named, new(LineKey.Of(row), row.Quantity - named.Count)]);
        }

        return Without(All, carried);
    }

    /// <summary>Notes how many were ordered, so that a later revision which may mean the same units is noticed.</summary>
    public WithdrawnUnits Counted(WithdrawnUnits units) =>
        units.UnitId is null ? units with { OutOf = ownUnnamed.Value.GetValueOrDefault(units.Line) } : units;

    private void WarnOfChanges(IReadOnlyList<WithdrawnUnits> withdrawn, string fate, string remedy)
    {
        foreach (var units in withdrawn.Where(units => units.UnitId is null))
        {
            if (ownUnnamed.Value.GetValueOrDefault(units.Line) is var now && now < units.OutOf)
            {
                warnings.Add($"{units.Line.Describe(units.Quantity)} are {fate}, and the order has since gone from {units.OutOf} to {now}. "
                    + $"If that means the same units, {remedy}.");
            }
        }
    }
}
