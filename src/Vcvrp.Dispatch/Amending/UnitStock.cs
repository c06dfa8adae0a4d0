using Vcvrp.Contracts;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Amending;

/// <summary>Units that selections are taken from. One by quantity takes units with no id first, then named ones in order.</summary>
internal sealed class UnitStock
{
    private readonly Dictionary<LineKey, WithdrawnUnits> unnamed = [];
    private readonly Dictionary<string, WithdrawnUnits> named = new(UnitIds.Comparer);
    private readonly ILookup<LineKey, string> idsByLine;

    public UnitStock(IEnumerable<WithdrawnUnits> stock)
    {
        foreach (var units in stock)
        {
            if (units.UnitId is { } id)
            {
                named[id] = units;
            }
            else
            {
                unnamed[units.Line] = units with { Quantity = units.Quantity + (unnamed.GetValueOrDefault(units.Line)?.Quantity ?? 0) };
            }
        }

        idsByLine = named.Values.ToLookup(units => units.Line, units => units.UnitId!);
    }

    public List<WithdrawnUnits> Taken { get; } = [];

    public List<WithdrawnUnits> Left => [.. named.Values, .. unnamed.Values.Where(units => units.Quantity > 0)];

    /// <summary>How many are left of the line that a selection by quantity names.</summary>
    public int Count(UnitSelection selection) =>
        (unnamed.GetValueOrDefault(LineKey.Of(selection))?.Quantity ?? 0) + idsByLine[LineKey.Of(selection)].Count(named.ContainsKey);

    /// <returns>False, with nothing taken, if there are too few.</returns>
    public bool TryTake(UnitSelection selection)
    {
        if (selection.UnitId is { } unitId)
        {
            return TryTake(unitId);
        }

        var (line, wanted) = (LineKey.Of(selection), selection.Quantity!.Value);
        if (Count(selection) < wanted)
        {
            return false;
        }

        if (unnamed.GetValueOrDefault(line) is { Quantity: > 0 } units)
        {
            Taken.Add(units with { Quantity = Math.Min(wanted, units.Quantity) });
            unnamed[line] = units with { Quantity = units.Quantity - Taken[^1].Quantity };
            wanted -= Taken[^1].Quantity;
        }

        return idsByLine[line].Where(named.ContainsKey).Take(wanted).ToList().TrueForAll(TryTake);
    }

    private bool TryTake(string unitId)
    {
        var isThere = named.Remove(unitId, out var units);
        Taken.AddRange(isThere ? [units!] : []);
        return isThere;
    }
}
