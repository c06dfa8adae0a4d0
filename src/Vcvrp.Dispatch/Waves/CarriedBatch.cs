using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;

namespace Vcvrp.Dispatch.Waves;

/// <summary>
/// Units that are carried over arrive as a batch. It gives way to the wave's own batches, since the next export of open orders
/// repeats them.
/// </summary>
internal static class CarriedBatch
{
    private const string Prefix = "carried-over/";

    public static bool IsOne(string batchId) => batchId.StartsWith(Prefix, StringComparison.Ordinal);

    /// <param name="waveId">The wave that the units leave.</param>
    /// <param name="amendmentId">The amendment that sends them.</param>
    /// <param name="now">A wave of the same name may have been deleted, and have left its batch behind.</param>
    public static string NewId(string waveId, string amendmentId, DateTime now) =>
        $"{Prefix}{StorableText.Clean(waveId, 100)}/{StoredJson.Hash($"{waveId}\n{amendmentId}\n{now.Ticks}")[..12]}";

    /// <summary>A named unit is planned once, on the terms of the wave's own batch. Units with no id add up, on those terms too.</summary>
    public static List<WaveLine> GiveWay(List<WaveLine> lines, List<string> warnings)
    {
        var own = lines.FindAll(line => !line.IsCarried);
        var seen = own.SelectMany(line => line.Order.UnitIds ?? []).ToHashSet(UnitIds.Comparer);
        var byKey = own.ToLookup(line => LineKey.Of(line.Order));
        return [.. lines.Select(line => line.IsCarried ? line with { Order = Yielded(line) } : line)
            .Where(line => line.Order.Quantity > 0)];

        OrderLine Yielded(WaveLine carried)
        {
            var (order, key) = (carried.Order, LineKey.Of(carried.Order));
            if (!byKey.Contains(key))
            {
                return WaveLines.Keeping(order, seen.Add);
            }

            var first = byKey[key].First().Order;
            if (carried.IsUnnamed)
            {
                warnings.Add($"{key.Describe(order.Quantity)} were carried over, and batch '{byKey[key].First().BatchId}' orders more. "
                    + "They have no ids, so they add up. If that batch repeats them, cancel as many.");
            }

            // Lines that share their terms must agree on them.
            var shared = byKey[key].Where(line => line.IsUnnamed || line.Order.Splittable == false).Select(line => line.Order);
            order = (carried.IsUnnamed || first.Splittable == false) && shared.FirstOrDefault() is { } terms
                ? terms with { Quantity = order.Quantity, UnitIds = order.UnitIds, Bay = order.Bay }
                : order with { Splittable = first.Splittable };
            return WaveLines.Keeping(order, seen.Add);
        }
    }
}
